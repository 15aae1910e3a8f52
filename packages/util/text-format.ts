const TAG =
  /^(a|address|b|big|blockquote|body|br|caption|center|cite|code|dd|dfn|div|dl|dt|em|font|h[1-6]|head|hr|html|i|img|kbd|li|link|meta|nobr|ol|p|pre|qt|s|samp|script|small|span|strong|style|su[bp]|table|tbody|t[dhrt]|tfoot|thead|title|ul?|var)$/i;

/** Qt's guess: the first line has an escaped `<`, or its first `<` opens a tag that rich text knows. */
export function mightBeRichText(text: string): boolean {
  if (!/<|&lt;/.test(text)) return false;
  const start = text.trimStart().replace(/^<\?xml[^]*?\?>\s*/, '');
  const [before] = /^[^<\n]*/.exec(start)!;
  if (/^<!doc/i.test(start) || before.includes('&lt;')) return true;
  return TAG.test(/^<\s*([a-z\d]+)(?:\s[^>]*|\/)?>/i.exec(start.slice(before.length))?.[1] ?? '');
}
