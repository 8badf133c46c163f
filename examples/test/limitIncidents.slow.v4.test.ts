// The same incidents, staged on Effect 4.
import "./limitIncidents.slow.test.js"
