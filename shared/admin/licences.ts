/** The terms of one library, font or set of icons that is part of the program. */
export interface LicenceNotice {
  /** `name@version`, since two versions of a library can be bundled. */
  id: string;
  name: string;
  version: string;
  /** An SPDX expression, such as `MIT`. */
  licence: string;
  text: string;
}
