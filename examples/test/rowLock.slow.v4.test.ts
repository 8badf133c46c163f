// The same incident, staged on Effect 4.
import "./rowLock.slow.test.js"
