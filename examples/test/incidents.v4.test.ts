// The same incidents, staged on Effect 4.
import "./incidents.test.js"
