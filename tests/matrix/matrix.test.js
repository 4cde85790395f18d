// In one process, so that the tools are installed once.
import "./runtimes.js";
import "./embedding.js";
import "./firefox.js";
import "./webkit.js";
import "./checker.js";
import "./java.js";
