"""Size hints of layouts that hold `Hinted` widgets, and the geometry that comes of them."""

from .table import family

POLICY = "QSizePolicy.Policy.{Fixed,Minimum,Maximum,Preferred,MinimumExpanding,Expanding,Ignored}"
ANY = "{a,b,c,d}"
WIDGETS = "\n".join(f"{name} = new Hinted(new QSize({{40..120}}, {{30..70}}), new QSize({{10..30}}, {{10..25}}))" for name in "abcd")
SIZES = "w.sizeHint(), w.minimumSizeHint(), l.sizeHint(), l.minimumSize(), l.maximumSize(), l.expandingDirections()"
CHANGES = f"""
{ANY}.setSizePolicy({POLICY}, {POLICY})
{ANY}.setSizePolicy({POLICY}, {POLICY})
{ANY}.setVisible({{true,true,false}})
{ANY}.setMinimum{{Width,Height}}({{0..90}})
{ANY}.setMaximum{{Width,Height}}({{90..200}})
l.setSpacing({{0..9}})
l.setContentsMargins({{0..9}}, {{0..9}}, {{0..9}}, {{0..9}})
"""


def setup(layout: str, items: str) -> str:
    return f"""
top = new QWidget()
w = new QWidget(top)
l = new {layout}(w)
l.setContentsMargins({{0..9}}, 4, 4, 4)
l.setSpacing({{0..9}})
{WIDGETS}
{items}
top.resize(900, 700)
w.setGeometry(0, 0, 800, 600)
top.show()
"""


def settled(steps: str) -> str:
    """Qt lays out in its event loop."""
    return "\n".join(f"{line}; wait 1" for line in steps.splitlines() if line)


ALIGN = "Qt.AlignmentFlag.Align{Left,Right,HCenter,Top,Bottom,VCenter,Center}"
IN_ORDER = "l.addWidget(a); l.addWidget(b); l.addWidget(c); l.addWidget(d)"

FAMILIES = {
    "box-hints": family(
        setup("Q{H,V}BoxLayout", "l.addWidget(a); m = new Q{H,V}BoxLayout(); l.addLayout(m); m.addWidget(b); m.addWidget(c); l.addWidget(d)"),
        "",
        f"{SIZES}, m.sizeHint(), m.minimumSize()",
        settled(f"""{CHANGES}
{{l,m}}.insertSpacing({{0..2}}, {{1..20}})
{{l,m}}.insertStretch({{0..2}}, {{0..2}})
l.setStretch({{0..2}}, {{0..2}})
l.setAlignment({{a,d}}, {ALIGN})"""),
    ),
    "grid-hints": family(
        setup("QGridLayout", "l.addWidget(a, 0, {0,1}); l.addWidget(b, {0,1}, 2); l.addWidget(c, 1, {0,1}); l.addWidget(d, {2,3}, 0, 1, {1..3})"),
        "",
        SIZES,
        settled(f"""{CHANGES}
l.set{{Row,Column}}Stretch({{0..3}}, {{0..2}})
l.set{{RowMinimumHeight,ColumnMinimumWidth}}({{0..3}}, {{0..80}})
l.setAlignment({ANY}, {ALIGN})"""),
    ),
    "form-hints": family(
        setup("QFormLayout", 'l.addRow(a, b); l.addRow(c); l.addRow("", d)'),
        "",
        SIZES,
        settled(CHANGES),
    ),
    "stack-hints": family(
        setup("QStackedLayout", IN_ORDER),
        "l.currentChanged l.widgetRemoved",
        "w.sizeHint(), w.minimumSizeHint(), l.currentIndex, l.count(), a.isHidden(), b.isHidden(), c.isHidden(), d.isHidden()",
        settled(f"""
{ANY}.setSizePolicy({POLICY}, {POLICY})
{ANY}.setMinimum{{Width,Height}}({{0..90}})
l.setCurrentIndex({{-1..4}})
l.setCurrentIndex({{-1..4}})
l.removeWidget(d); l.insertWidget({{-1..4}}, d)"""),
    ),
    # One item takes the spare room. Where several only may grow, CSS shares it out in another way than Qt.
    "box-geometry": family(
        setup(
            "Q{H,V}BoxLayout",
            f"{IN_ORDER}; d.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)",
        ),
        "",
        "a.size, b.size, c.size, d.geometry, l.geometry(), l.contentsRect()",
        settled("""
{a,b,c}.setSizePolicy(QSizePolicy.Policy.{Fixed,Minimum,Maximum,Preferred}, QSizePolicy.Policy.{Fixed,Minimum,Maximum,Preferred})
{a,b,c}.setVisible({flag})
{a,b,c}.setMinimum{Width,Height}({0..90})
{a,b,c}.setMaximum{Width,Height}({90..200})
l.setSpacing({0..9})
w.resize({600..800}, {450..600})"""),
    ),
    "grid-geometry": family(
        setup(
            "QGridLayout",
            "l.addWidget(a, 0, 0); l.addWidget(b, 0, 1); l.addWidget(c, 1, 0); l.addWidget(d, 1, 1); l.setRowStretch(1, 1); l.setColumnStretch(1, 1)",
        ),
        "",
        "a.size, d.geometry",
        settled("""
a.setSizePolicy(QSizePolicy.Policy.{Minimum,Preferred}, QSizePolicy.Policy.{Minimum,Preferred})
{a,b,c}.setMinimum{Width,Height}({0..150})
l.setSpacing({0..9})
w.resize({400..800}, {400..600})"""),
    ),
}
