using Workerd = import "/workerd/workerd.capnp";

const config :Workerd.Config = (services = [
  (name = "handler", worker = (
    compatibilityDate = "2026-01-01",
    modules = [(name = "handler.js", esModule = embed "handler.js")],
  )),
  (name = "visit", worker = (
    compatibilityDate = "2026-01-01",
    modules = [(name = "visit.js", esModule = embed "visit.mjs")],
    bindings = [(name = "handler", service = "handler")],
  )),
]);
