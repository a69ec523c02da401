/** The most bytes between a control sequence's introducer and its end. */
export const MAX_SEQUENCE = 512;

/**
 * The parameters of the control sequence that was just read. Parsing is never re-entered, so all decoders share one
 * set. The i-th parameter is `values[starts[i]]`, and its sub-parameters follow it. A missing one is -1.
 */
export const params = {
  values: new Int32Array(MAX_SEQUENCE + 2),
  starts: new Int32Array(MAX_SEQUENCE + 2),
  count: 0,
  hasSubs: false,
};

/** A parameter, or `fallback` if it is missing. */
export function param(index: number, fallback: number): number {
  const value = index < params.count ? params.values[params.starts[index]] : -1;
  return value === -1 ? fallback : value;
}

function subParamCount(index: number): number {
  return index < params.count ? params.starts[index + 1] - params.starts[index] - 1 : 0;
}

/** The n-th sub-parameter (from 1) of a parameter, or -1. */
export function subParam(index: number, n: number): number {
  return params.hasSubs && n <= subParamCount(index) ? params.values[params.starts[index] + n] : -1;
}

export function allParams(): number[] {
  return Array.from({ length: params.count }, (_, index) => param(index, -1));
}

export function subParamsOf(index: number): number[] {
  return Array.from({ length: subParamCount(index) }, (_, n) => subParam(index, n + 1));
}
