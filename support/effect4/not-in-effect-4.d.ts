// Not a module, on purpose: tsconfig.v4.json sends here the imports that Effect 4 does not have.
