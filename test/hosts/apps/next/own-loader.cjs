module.exports = (source) => source.replace("OWN_LOADER", source.includes("defclass`") ? "first" : "second");
