// Finds the links in a folder's Markdown pages that lead nowhere, or out of the folder.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";

const LINK = /\]\(([^)\s]+)|^\[[^\]]+\]: +(\S+)|\b(?:href|src)="([^"]+)"/gm;

const proseOf = (page) => readFileSync(page, "utf8").replace(/^( *`{3,})[^]*?^\1/gm, "");

/** As GitHub makes them. */
function anchorsOf(page) {
  const headings = [...proseOf(page).matchAll(/^#+ +(.*)/gm)].map(([, text]) => text.replace(/\]\(.*?\)/g, ""));
  return headings.map((text) =>
    text
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );
}

function resolves(link, page, root) {
  if (/^(?:https?|mailto):/.test(link)) return true;
  const [file, anchor] = decodeURIComponent(link).split("#");
  const target = file ? path.resolve(path.dirname(page), file) : page;
  if (path.relative(root, target).startsWith("..") || !existsSync(target)) return false;
  return anchor === undefined || anchorsOf(target).includes(anchor);
}

export function brokenLinksIn(root, folder = ".") {
  const pages = readdirSync(path.join(root, folder), { recursive: true }).filter((name) =>
    /^(?!node_modules).*\.md$/.test(name),
  );
  if (pages.length === 0) throw new Error(`${root} holds no page.`);
  return pages.flatMap((name) => {
    const page = path.join(root, folder, name);
    const links = [
      ...proseOf(page)
        .replace(/`[^`\n]*`/g, "")
        .matchAll(LINK),
    ].map(([, ...groups]) => groups.join(""));
    return links.filter((link) => !resolves(link, page, root)).map((link) => `${name}: ${link}`);
  });
}
