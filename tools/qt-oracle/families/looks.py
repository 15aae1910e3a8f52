"""Palettes, fonts, cursors, margins, moves and MIME data, where Qt's answers do not depend on its style."""

from .table import family

ROLE = "QPalette.ColorRole.{Window,WindowText,Base,Text,Button,ButtonText,Highlight,Mid}"
GROUP = "QPalette.ColorGroup.{Active,Disabled,Inactive}"
COLOR = "new QColor({0..255}, {0..255}, {0..255})"
SHAPE = "Qt.CursorShape.{Arrow,Cross,Wait,IBeam,PointingHand,OpenHand,Blank}Cursor"
TREE = "w = new QWidget(); a = new QWidget(w); b = new QWidget(a); c = new QWidget(w)"


def of_each(template: str) -> str:
    return ", ".join(template.replace("$", name) for name in "wabc")


FAMILIES = {
    "palette-values": family(
        f"p = new QPalette({COLOR}); p.setColor(QPalette.ColorRole.Highlight, {COLOR}); q = new QPalette(p)",
        "",
        "p.currentColorGroup(), p.isEqual(QPalette.ColorGroup.Active, QPalette.ColorGroup.Inactive), "
        + ", ".join(f"p.{role}().color().name()" for role in "window windowText base text button buttonText highlight light midlight mid dark alternateBase shadow".split()),
        f"""
p.setColor({ROLE}, {COLOR})
p.setColor({GROUP}, {ROLE}, {COLOR})
p.setBrush({GROUP}, {ROLE}, new QBrush({COLOR}))
p.setCurrentColorGroup({GROUP})
? p.color({GROUP}, {ROLE}).name()
q = new QPalette(); q.setColor({GROUP}, {ROLE}, {COLOR}); ? q.isBrushSet({GROUP}, {ROLE}); ? q.resolve(p).color({GROUP}, {ROLE}).name()
p = new QPalette({COLOR}, {COLOR}); p.setColor(QPalette.ColorRole.Highlight, {COLOR})
""",
    ),
    "palette-tree": family(
        f"{TREE}; p = new QPalette({COLOR}); w.setPalette(p); show w; trace w a b c: PaletteChange",
        "",
        of_each("$.palette.window().color().name(), $.palette.text().color().name(), $.backgroundRole(), $.foregroundRole()"),
        f"""
p = new QPalette(); p.setColor(QPalette.ColorRole.{{Window,Text}}, {COLOR}); {{a,b,c}}.setPalette(p)
p = new QPalette(); p.setColor({GROUP}, QPalette.ColorRole.{{Window,Text}}, {COLOR}); {{a,b,c}}.setPalette(p)
p = a.palette; p.setColor(QPalette.ColorRole.{{Window,Text}}, {COLOR}); a.setPalette(p)
{{a,b,c}}.setPalette(new QPalette())
w.setPalette(new QPalette({COLOR}))
{{a,b,c}}.setEnabled({{flag}})
{{w,a,b,c}}.setBackgroundRole(QPalette.ColorRole.{{Window,Base,Dark,Button,Highlight,Mid,NoRole}})
{{w,a,b,c}}.setForegroundRole(QPalette.ColorRole.{{Text,Link,NoRole}})
""",
    ),
    "font-tree": family(
        f"{TREE}; f = new QFont(); f.setPointSize(11); w.setFont(f); show w; trace w a b c: FontChange",
        "",
        of_each("$.font.pointSize(), $.font.pixelSize(), $.font.bold(), $.font.italic(), $.font.underline()"),
        """
f = new QFont(); f.set{Bold,Italic,Underline}({flag}); {a,b,c}.setFont(f)
f = new QFont(); f.set{Point,Pixel}Size({14..30}); {w,a,b,c}.setFont(f)
f = w.font; f.set{Bold,Italic,Underline}({flag}); w.setFont(f)
f = a.font; f.set{Bold,Italic}({flag}); a.setFont(f)
{a,b,c}.setFont(new QFont())
""",
    ),
    "cursors-and-margins": family(
        f"{TREE}; w.resize(300, 200); a.setGeometry(5, 5, 120, 90); b.setGeometry(1, 2, 60, 50); c.setGeometry(150, 5, 80, 80); w.show(); wait 100; trace a b c: Move CursorChange ContentsRectChange",
        "",
        of_each("$.cursor.shape()") + ", a.contentsRect(), c.contentsRect(), b.pos, " + of_each("$.updatesEnabled"),
        f"""
{{w,a,b,c}}.setCursor(new QCursor({SHAPE}))
{{w,a,b,c}}.unsetCursor()
{{a,c}}.setContentsMargins({{0,0,7}}, {{0,3}}, {{0,0,12}}, {{0,5}})
{{a,b,c}}.move({{1,10}}, {{2,20}})
a.scroll({{-3..3}}, {{-3..3}})
{{w,a,b}}.setUpdatesEnabled({{flag}})
app.setOverrideCursor(new QCursor({SHAPE})); app.changeOverrideCursor(new QCursor({SHAPE})); ? app.overrideCursor().shape(); app.restoreOverrideCursor(); ? app.overrideCursor()
""",
    ),
    "font-values": family(
        'f = new QFont("Serif", 12); g = new QFont("Sans", 9)',
        "",
        ", ".join(
            f"f.{name}()"
            for name in "family pointSize pointSizeF pixelSize weight bold italic style underline overline strikeOut stretch capitalization letterSpacing letterSpacingType wordSpacing kerning".split()
        ),
        """
f.set{Bold,Italic,Underline,Overline,StrikeOut,Kerning}({flag})
f.set{Point,Pixel}Size({6..40})
f.setPointSizeF({7.5,10.25,13.75})
f.setWeight(QFont.Weight.{Thin,Light,Normal,Medium,DemiBold,Bold,Black})
f.setStyle(QFont.Style.Style{Normal,Italic,Oblique})
f.setStretch({50..200})
f.setCapitalization(QFont.Capitalization.{MixedCase,AllUppercase,SmallCaps})
f.setLetterSpacing(QFont.SpacingType.{Percentage,Absolute}Spacing, {1..150})
f.setWordSpacing({0..9})
f.setFamilies(["{Mono,Serif}", "Other"])
g = new QFont(); g.set{Bold,Italic,Underline}({flag}); f = g.resolve(f)
g = new QFont(); ? g.fromString(f.toString()); ? [g.family(), g.pointSizeF(), g.pixelSize(), g.weight(), g.style(), g.underline()]
""",
    ),
    "mime-data": family(
        "m = new QMimeData()",
        "",
        "m.formats(), m.hasText(), m.text(), m.hasHtml(), m.html(), m.hasUrls(), m.hasColor()",
        f"""
m.setText("{{one,two words,}}")
m.setHtml("<b>{{a,b}}</b>")
m.setUrls([new QUrl("https://example.com/{{a,b}}")])
m.setUrls([new QUrl("https://example.com/a"), new QUrl("file:///b.txt")]); ? m.urls()[1].toString()
m.setColorData({COLOR})
m.removeFormat("text/{{plain,html,uri-list}}")
? m.hasFormat("{{text/plain,text/html,text/uri-list,application/x-color}}")
m.clear()
""",
    ),
}
