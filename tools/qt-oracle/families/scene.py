"""Families for QGraphicsScene and its items. An item's parent has an earlier letter, so no step makes a cycle."""

import re
from random import Random

from .painter import END, IMAGE
from .table import family as table

ITEM = "{a,b,c,d,e}"
BOX = "{0..30}, {0..30}, {8..34}, {8..34}"
# The fractions keep points and edges off each other's lines, where rounding decides.
POINT = "new QPointF({0..60}.37, {0..60}.41)"
AREA = "new QRectF({-20..30}.13, {-20..30}.17, {5..70}.2, {5..70}.1)"
FLAG = "QGraphicsItem.GraphicsItemFlag.Item"
MODE = "Qt.ItemSelectionMode.{Contains,Intersects,Intersects}Item{Shape,Shape,BoundingRect}"
COLOR = "new QColor({0..255}, {0..255}, {0..255})"

SHAPES = f"""
s = new QGraphicsScene()
a = s.addRect({BOX}); b = s.addEllipse({BOX}); c = s.addRect({BOX})
d = s.addPolygon(new QPolygonF([{POINT}, {POINT}, {POINT}]))
e = s.addLine({{0..20}}.1, {{0..60}}.2, {{30..60}}.3, {{0..60}}.6)
"""
PARENTS = """
b.setParentItem({a,null})
c.setParentItem({a,b,null})
d.setParentItem({a,b,c,null})
e.setParentItem({a,b,c,d,null})"""
MOVES = f"""
{ITEM}.setPos({{-9..25}}.{{21,29,33}}, {{-9..25}}.{{23,31,47}})
{ITEM}.moveBy({{-5..5}}, {{-5..5}})
{ITEM}.setRotation({{0,17,30,90,-45,180}})
{ITEM}.setScale({{1,0.5,1.5,2}})
{ITEM}.setTransformOriginPoint({{0..20}}, {{0..20}})
{ITEM}.setTransform(new QTransform({{1,1.5,-1}}, {{0,0.25}}, {{0,0.5}}, {{1,0.75}}, {{0..9}}, {{0..9}}), {{flag}})
{ITEM}.resetTransform()"""
STACKING = f"""
{ITEM}.setZValue({{-2..2}})
{ITEM}.setFlag({FLAG}{{StacksBehindParent,NegativeZStacksBehindParent}}, {{true,true,false}})"""
STATES = f"""
{ITEM}.setVisible({{flag}})
{ITEM}.setEnabled({{flag}})
{ITEM}.setSelected({{true,true,false}})
{ITEM}.setFlag({FLAG}IsSelectable, {{true,true,false}})
{ITEM}.setOpacity({{0,0.5,0.8,1,2}})
{ITEM}.setFlag({FLAG}{{IgnoresParentOpacity,DoesntPropagateOpacityToChildren}}, {{flag}})"""
SELECTABLE = "; ".join(f"{name}.setFlag({FLAG}IsSelectable)" for name in "abcd")


def each(call: str) -> str:
    return "[" + ", ".join(call.replace("@", name) for name in "abcde") + "]"


def family(setup: str, signals: str, question: str, steps: str):
    """A table whose question, which follows each step, has choices too."""
    return table(setup, signals, "s.items()", "\n".join(f"{step}; ? [{question}]" if question else step for step in steps.strip().splitlines()))


def pictures(steps: str):
    def generate(rng: Random):
        def choose(match: re.Match) -> str:
            bounds = re.fullmatch(r"(-?\d+)\.\.(\d+)", match[1])
            return str(rng.randint(*map(int, bounds.groups()))) if bounds else rng.choice(match[1].replace("flag", "true,false").split(","))

        lines = [
            *SHAPES.strip().splitlines(), *(f"{name}.setBrush(new QBrush({COLOR}))" for name in "abcd"),
            *rng.choices(steps.strip().splitlines(), k=12),
            f"img = new QImage(64, 64, {IMAGE}); img.fill(0); p = new QPainter(img); p.setRenderHint(QPainter.RenderHint.Antialiasing)",
            "s.render(p, new QRectF({0..6}, {0..6}, {50..64}, {50..64}), new QRectF({-9..0}, {-9..0}, {60..80}, {60..80}), "
            "Qt.AspectRatioMode.{Ignore,Keep}AspectRatio)", END]
        yield from re.sub(r"\{([^{}]*)\}", choose, "; ".join(lines)).split("; ")

    return generate


FAMILIES = {
    "scene-tree": family(
        SHAPES + SELECTABLE, "s.selectionChanged",
        f"names(s.selectedItems()), {each('@.isVisible()')}, {each('@.isEnabled()')}, {each('near(@.effectiveOpacity())')}",
        PARENTS + PARENTS + STACKING + STATES + f"""
s.{{removeItem,addItem,addItem}}({ITEM})
s.clearSelection()
? [{ITEM}.childItems(), {ITEM}.topLevelItem(), {ITEM}.commonAncestorItem({ITEM}), {ITEM}.isAncestorOf({ITEM}), {ITEM}.isVisibleTo({ITEM})]"""),
    "scene-mapping": family(
        SHAPES, "", f"{ITEM}.scenePos(), {ITEM}.sceneBoundingRect(), s.itemsBoundingRect()",
        PARENTS + MOVES + f"""
? [{ITEM}.map{{To,From}}{{Scene,Parent}}({POINT}), {ITEM}.map{{To,From}}Item({ITEM}, {POINT})]
? [{ITEM}.mapRect{{To,From}}{{Scene,Parent}}({AREA}), {ITEM}.mapRect{{To,From}}Item({ITEM}, {AREA})]
? [{ITEM}.mapToScene({AREA}).boundingRect(), {ITEM}.mapFromParent({AREA}).size(), {ITEM}.childrenBoundingRect()]
{ITEM}.setFlag({FLAG}IgnoresTransformations, {{flag}}); ? {ITEM}.deviceTransform(new QTransform(2, 0, 0, 3, 5, 7)).map({POINT})
{{a,b,c,e}}.setPen(new QPen(new QBrush({COLOR}), {{0..5}}))"""),
    # No parents: Qt's sceneRect misses items that a parent carries along, which scene-rules.case shows.
    "scene-extent": family(
        SHAPES, "", "s.sceneRect, near(s.width()), s.itemsBoundingRect()",
        MOVES + f"\ns.{{removeItem,addItem}}({ITEM})\n{{a,b,c}}.setRect({AREA})"),
    "scene-hits": family(
        SHAPES + SELECTABLE, "s.selectionChanged", f"s.items({POINT}), s.items({AREA}, {MODE}), names({ITEM}.collidingItems({MODE}))",
        PARENTS + MOVES + STACKING + f"""
{ITEM}.setVisible({{true,true,false}})
{ITEM}.setOpacity({{0,1,1}})
{{a,b,c}}.setFlag({FLAG}ClipsChildrenToShape, {{flag}})
{ITEM}.setPen(new QPen(new QBrush({COLOR}), {{1..6}}))
b.setSpanAngle({{1000,2500,4000,5760}})
path = new QPainterPath(); path.addEllipse({AREA}); s.setSelectionArea(path, Qt.ItemSelectionOperation.{{ReplaceSelection,AddToSelection}}, {MODE}); ? names(s.selectedItems())
? [{ITEM}.collidesWithItem({ITEM}, {MODE}), {ITEM}.contains({POINT}), s.itemAt({POINT}, new QTransform())]"""),
    "scene-changes": family(
        "s = new QGraphicsScene()\n" + "\n".join(
            f"{name} = new Teller(); {name}.setFlag({FLAG}IsSelectable); {name}.setFlag({FLAG}Sends{{Geometry,Geometry,ScenePosition}}Changes); s.addItem({name}); {name}.tell()"
            for name in "abcde"),
        "s.selectionChanged", "",
        PARENTS + PARENTS + MOVES + STACKING + STATES + f"\ns.{{removeItem,addItem}}({ITEM})"),
    "scene-groups": family(
        SHAPES + SELECTABLE + f"\nc.setRotation({{0,30}}); g = s.createItemGroup([a, b]); g.setFlag({FLAG}IsSelectable)", "s.selectionChanged",
        f"g.boundingRect(), {ITEM}.sceneBoundingRect(), {ITEM}.pos(), {each('@.group()')}, {each('@.isSelected()')}",
        MOVES + f"""
g.addToGroup({ITEM})
g.addToGroup({ITEM})
{ITEM}.setGroup({{g,null,null}})
g.setPos({{0..20}}, {{0..20}})
g.setRotation({{0,45,90}})
g.setScale({{1,2}})
{{g,a,b,c}}.setSelected({{flag}})"""),
    "scene-pictures": pictures(PARENTS + MOVES + STACKING + f"""
{ITEM}.setOpacity({{0,0.5,0.8}})
{ITEM}.setVisible({{flag}})
{ITEM}.setFlag({FLAG}{{IgnoresParentOpacity,ClipsChildrenToShape,ClipsToShape,HasNoContents,IgnoresTransformations}})
{ITEM}.setPen(new QPen(new QBrush({COLOR}), {{2..5}}))
b.setSpanAngle({{1000,2500,4000}})
s.backgroundBrush = new QBrush({COLOR})"""),
}
