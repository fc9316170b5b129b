// All that webpack's runtime asks of a page, so that Node can run a bundle.
globalThis.self ??= { location: { href: "http://localhost/" } };
