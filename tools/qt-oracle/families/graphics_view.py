"""Families for a graphics view: the mouse, the focus and grabs among items, and scrolling and transforms."""

from .table import family

FLAG = "QGraphicsItem.GraphicsItemFlag.ItemIs"
ANY = "{a,b,c,d}"
AT = "v.viewport().mapToGlobal(v.mapFromScene({5,35,65,95,125,155,185,285}, {5,35,65,95,125,155,195}))"
ON = "v.viewport().mapToGlobal(v.mapFromScene(" + ANY + ".sceneBoundingRect().center()))"
ITEMS = "; ".join(
    f"{name} = s.addRect({rect}); " + "; ".join(f"{name}.setFlag({FLAG}{flag}, {{true,true,false}})" for flag in ("Selectable", "Movable", "Focusable"))
    for name, rect in zip("abcd", ("20, 20, 60, 60", "52, 42, 80, 60", "110, 110, 60, 60", "142, 22, 50, 110"))
)
SCENE = f"""
s = new QGraphicsScene(0, 0, 300, 200); v = new QGraphicsView(s); v.resize(700, 600)
v.setDragMode(QGraphicsView.DragMode.{{NoDrag,RubberBandDrag,RubberBandDrag,ScrollHandDrag}})
{ITEMS}
d.setParentItem({{null,null,c}})
show v"""
STATE = "names(s.selectedItems()), s.focusItem(), s.mouseGrabberItem(), a.pos(), b.pos(), c.pos(), d.pos()"

# The browser's scroll bars and the frame have other sizes than Fusion's, so these views have neither.
BARE = """
s = new QGraphicsScene({-200..50}, {-200..50}, {100..900}, {100..700}); v = new QGraphicsView(s); v.setFrameShape(QFrame.Shape.NoFrame)
v.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff); v.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
v.resize({200..400}, {200..300}); h = v.horizontalScrollBar(); u = v.verticalScrollBar()
show v"""
RECT = "{-100..300}, {-100..300}, {20..300}, {20..300}"

FAMILIES = {
    "graphics-mouse": family(
        SCENE,
        "",
        STATE,
        f"""
click {AT}
click {ON}
down Ctrl; click {ON}; up Ctrl
press {AT}; move {AT}; release
press {ON}; move {AT}; release
down Ctrl; press {AT}; move {AT}; release; up Ctrl
dblclick {ON}
{ANY}.setZValue({{0..2}})
{ANY}.setEnabled({{true,true,false}})
{ANY}.setAcceptedMouseButtons(Qt.MouseButton.{{Left,Left,Right}}Button)
""",
    ),
    "graphics-focus": family(
        SCENE,
        "s.focusItemChanged",
        "s.focusItem(), s.hasFocus(), s.mouseGrabberItem(), a.hasFocus(), b.hasFocus(), c.hasFocus(), d.hasFocus()",
        f"""
click {AT}
click {ON}
{ANY}.setFocus()
{ANY}.setFocus()
{ANY}.clearFocus()
s.setFocusItem({{a,b,c,d,null}})
s.setStickyFocus({{flag}})
s.{{setFocus,clearFocus}}()
{ANY}.setVisible({{true,true,false}})
{ANY}.setEnabled({{true,true,false}})
{ANY}.setFlag({FLAG}Focusable, {{flag}})
{ANY}.{{grabMouse,ungrabMouse,ungrabMouse}}()
""",
    ),
    "graphics-scrolling": family(
        BARE,
        "",
        "h.minimum, h.maximum, h.value, u.minimum, u.maximum, u.value, v.mapToScene(10, 20), v.mapFromScene(30, 40)",
        f"""
v.scale({{0.5,0.75,1.25,2}}, {{0.5,0.75,1.25,2}})
v.rotate({{90,-90,30,180}})
v.resetTransform()
v.centerOn({{-100..600}}, {{-100..500}})
v.ensureVisible({RECT}, {{0..50}}, {{0..50}})
v.fitInView({RECT}, Qt.AspectRatioMode.{{IgnoreAspectRatio,KeepAspectRatio,KeepAspectRatioByExpanding}})
{{h,u}}.setValue({{-100..400}})
v.setAlignment(Qt.AlignmentFlag.Align{{Left,Right,HCenter}} | Qt.AlignmentFlag.Align{{Top,Bottom,VCenter}})
v.setTransformationAnchor(QGraphicsView.ViewportAnchor.{{NoAnchor,AnchorViewCenter}})
v.setResizeAnchor(QGraphicsView.ViewportAnchor.{{NoAnchor,AnchorViewCenter}})
v.setSceneRect({{-200..50}}, {{-200..50}}, {{100..900}}, {{100..700}})
v.resize({{200..400}}, {{200..300}}); wait 60
""",
    ),
}
