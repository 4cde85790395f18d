import { serveSite } from "./static-server.js";

await serveSite();
