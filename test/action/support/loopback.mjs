// Loaded before the Action. Sigstore's addresses cannot be configured, so every TLS connection becomes a plain one to
// the stand-in, which tells the services apart by the Host header. Nothing leaves the machine.
import net from "node:net";
import tls from "node:tls";

tls.connect = () => net.connect(Number(new URL(process.env.GITHUB_API_URL).port), "127.0.0.1");
