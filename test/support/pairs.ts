/** For the tests of a 2C as one section. test/back-to-back has those of channels that are not closely fastened. */
export const closelyFastened = (name) => (String(name).startsWith('2C') ? { fastener_spacing_mm: 100 } : {});
