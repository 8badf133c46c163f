// The same incidents, staged on Effect 4.
import "./incidents.slow.test.js"
