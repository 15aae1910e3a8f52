"""The parts of addresses, and how they are encoded."""

from .table import family
from .values import ADDRESS

FORM = "QUrl.ComponentFormattingOption.{PrettyDecoded,EncodeSpaces,EncodeUnicode,FullyEncoded}"
REMOVE = "QUrl.UrlFormattingOption.{RemoveScheme,RemoveUserInfo,RemovePort,RemoveQuery,RemoveFragment,RemoveFilename,StripTrailingSlash}"
SITE = '"{http://example.org,https://ann:pw@example.org:8080}{,/,/a,/a/,/a/b,/ab}{,,?q}{,,#top}"'

FAMILIES = {
    "url-parts": family(f"u = new QUrl({SITE})", "", "u.toString(), u.userName(), u.password(), u.userInfo(), u.host(), u.port()", f"""
u = new QUrl({SITE})
v = new QUrl({ADDRESS}); ? v.toString({FORM})
v = new QUrl({ADDRESS}); ? [v.path({FORM}), v.query({FORM}), v.fragment({FORM}), v.fileName({FORM})]
v = new QUrl({ADDRESS}); ? [v.query(QUrl.ComponentFormattingOption.FullyDecoded), QUrl.toStringList([u, v])]
u.setUserName("{{bob,a b,a@b,a:b,50%}}")
u.setPassword("{{secret,p:w,p/w,p@w}}")
u.setUserInfo("{{bob,bob:pw,a@b:c}}")
u.setAuthority("{{host,Host:21,me@host,me:pw@[::1]:8}}")
? u.isParentOf(new QUrl({SITE}))
? u.isParentOf(new QUrl("{{/a/b,/a,b,/a/b/c}}"))
? u.matches(new QUrl({SITE}), {REMOVE} | {REMOVE})
? new QUrl("http://{{bücher.example,example.org}}/ü").toString({FORM})"""),
}
