// Builds a SCORM 1.2 package (a zip file) that contains one activity.

import { escapeMarkup } from "./snippets.js";

/** The standard's limit on a title. */
const MAX_TITLE_LENGTH = 200;
/** Control characters, lone surrogates and non-characters. XML forbids most of them, even when escaped. */
const INVALID_XML_CHARACTERS = /[\p{Cc}\p{Cs}\ufffe\uffff]/gu;

/** @param {string} title */
function manifest(title) {
  const escapedTitle = escapeMarkup(
    [...title.replace(INVALID_XML_CHARACTERS, " ")].slice(0, MAX_TITLE_LENGTH).join(""),
  );
  return `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="anchored-packing" version="1.0"
    xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
    xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>${escapedTitle}</title>
      <item identifier="activity" identifierref="page" isvisible="true">
        <title>${escapedTitle}</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="index.html">
      <file href="index.html"/>
    </resource>
  </resources>
</manifest>
`;
}

/**
 * @param {string} title
 * @param {string} page The activity, as one HTML file.
 */
export async function scormPackage(title, page) {
  const { strToU8, zipSync } = await import("./zip.js");
  return zipSync({ "imsmanifest.xml": strToU8(manifest(title)), "index.html": strToU8(page) });
}
