"""Random pictures, each with a part of QPainter in front."""

import re
from random import Random

COLOR = "new QColor({0..255}, {0..255}, {0..255})"
VEIL = "new QColor({0..255}, {0..255}, {0..255}, {40..230})"
RECT = "{2..30}, {2..30}, {8..32}, {8..32}"
POINT = "new QPointF({2..62}, {2..62})"
POLYGON = f"new QPolygonF([{', '.join([POINT] * 5)}])"
PATH = f"s = new QPainterPath({POINT}); s.cubicTo({POINT}, {POINT}, {POINT}); s.lineTo({POINT}); s.addEllipse(new QRectF({RECT}))"
SHAPES = [
    f"p.drawRect({RECT})",
    f"p.drawEllipse({RECT})",
    f"p.drawRoundedRect({RECT}, {{2..9}}, {{2..9}})",
    f"p.draw{{Pie,Chord,Arc}}({RECT}, {{0..5760}}, {{-5000..5000}})",
    f"p.drawPolygon({POLYGON}, Qt.FillRule.{{OddEven,Winding}}Fill)",
    f"p.drawPolyline({POLYGON})",
    f"p.drawLine({POINT}, {POINT})",
    f"p.drawPoint({POINT})",
    f"{PATH}; p.drawPath(s)",
]
MOVES = [
    "p.translate({-8..8}, {-8..8})",
    "p.translate(32, 32); p.rotate({15,45,90,180,-30}); p.translate(-32, -32)",
    "p.scale({0.75,1,1.25}, {0.75,1,1.25})",
    "p.shear({0,0.25}, {0,-0.25})",
    "p.setWindow({-9..9}, {-9..9}, {50..90}, {50..90})",
    "p.setViewport({0..9}, {0..9}, {40..60}, {40..60})",
    "p.resetTransform()",
]
OPERATION = "Qt.ClipOperation.{Replace,Intersect,Intersect}Clip"
CLIPS = [
    f"p.setClipRect(new QRect({{2..20}}, {{2..20}}, {{20..44}}, {{20..44}}), {OPERATION})",
    f"p.setClipRegion(new QRegion({RECT}).united(new QRegion({RECT})), {OPERATION})",
    f"{PATH}; p.setClipPath(s, {OPERATION})",
    "p.setClipping(false)",
    *MOVES[:3],
]
PEN = (
    f"n = new QPen(new QBrush({COLOR}), {{0,1,2,3,4,6}}, Qt.PenStyle.{{Solid,Solid,Dash,Dot,DashDot}}Line, "
    "Qt.PenCapStyle.{Flat,Square,Round}Cap, Qt.PenJoinStyle.{Miter,Bevel,Round}Join)"
)
PENS = [f"{PEN}; p.setPen(n)", f"{PEN}; n.setCosmetic(true); p.scale(1.25, 0.75); p.setPen(n)", f"{PEN}; n.setDashPattern([{{1..5}}, {{2..4}}]); n.setDashOffset({{0..4}}); p.setPen(n)"]
STOPS = f"g.setColorAt(0, {COLOR}); g.setColorAt(0.{{3..7}}, {VEIL}); g.setColorAt(1, {COLOR})"
SPREAD = "g.setSpread(QGradient.Spread.{Pad,Reflect,Repeat}Spread)"
BRUSHES = [
    f"g = new QLinearGradient({{5..25}}, {{5..40}}, {{35..50}}, {{5..40}}); {STOPS}; {SPREAD}; p.setBrush(new QBrush(g))",
    f"g = new QRadialGradient(30, 30, {{12..24}}, {{25..35}}, {{25..35}}); {STOPS}; {SPREAD}; p.setBrush(new QBrush(g))",
    f"g = new QConicalGradient({{15..40}}, {{15..40}}, {{0..359}}); {STOPS}; p.setBrush(new QBrush(g))",
    f"g = new QLinearGradient(0, 0, 1, {{0,1}}); {STOPS}; g.setCoordinateMode(QGradient.CoordinateMode.{{Object,ObjectBounding,StretchToDevice}}Mode); p.setBrush(new QBrush(g))",
    f"p.setBrush(new QBrush({COLOR}, Qt.BrushStyle.{{Dense2,Dense6,Hor,Ver,Cross,BDiag,FDiag,DiagCross}}Pattern))",
    "p.setBrush(new QBrush(tile))",
    "p.setBrushOrigin({0..9}, {0..9})",
    f"p.setBackground(new QBrush({COLOR})); p.setBackgroundMode(Qt.BGMode.OpaqueMode)",
]
MODES = "SourceOver,DestinationOver,Clear,Source,Destination,SourceIn,DestinationIn,SourceOut,DestinationOut,SourceAtop,DestinationAtop,Xor,Plus,Multiply,Screen,Overlay,Darken,Lighten,HardLight,Difference,Exclusion"
COMPOSING = [f"p.setBrush(new QBrush({VEIL})); p.setCompositionMode(QPainter.CompositionMode.CompositionMode_{{{MODES}}})"]
PICTURES = [
    "p.drawImage({-4..50}, {-4..50}, tile)",
    f"p.drawImage(new QRect({RECT}), tile)",
    f"p.drawImage(new QRect({RECT}), tile, new QRect({{-2..6}}, {{-2..6}}, {{6..14}}, {{6..14}}))",
    "p.drawPixmap({0..50}, {0..50}, QPixmap.fromImage(tile), {0..6}, {0..6}, {0..9}, {0..9})",
    f"p.drawTiledPixmap({RECT}, QPixmap.fromImage(tile), {{0..9}}, {{0..9}})",
]
IMAGE = "QImage.Format.Format_ARGB32_Premultiplied"
START = (
    f"tile = new QImage(16, 12, {IMAGE}); tile.fill({VEIL}); p = new QPainter(tile); p.fillRect(2, 3, 9, 5, {COLOR}); p.end(); "
    f"img = new QImage(64, 64, {IMAGE}); img.fill({VEIL}); p = new QPainter(img); "
    f"p.setRenderHint(QPainter.RenderHint.Antialiasing, {{true,false}}); p.setBrush(new QBrush({COLOR}))"
)
# The picture is laid over white, so that its alpha shows.
END = 'p.end(); out = new QImage(64, 64, QImage.Format.Format_RGB32); out.fill(new QColor("white")); p = new QPainter(out); p.drawImage(0, 0, img); p.end(); picture out'


def pictures(settings: list[str], drawings: list[str]):
    def generate(rng: Random):
        def choose(match: re.Match) -> str:
            bounds = re.fullmatch(r"(-?\d+)\.\.(\d+)", match[1])
            return str(rng.randint(*map(int, bounds.groups()))) if bounds else rng.choice(match[1].split(","))

        lines = [START]
        for _ in range(4):
            drawn = f"{rng.choice(settings)}; {rng.choice(drawings)}"
            lines.append(f"p.save(); {drawn}; p.restore()" if rng.random() < 0.3 else drawn)
        yield from re.sub(r"\{([^{}]*)\}", choose, "; ".join([*lines, END])).split("; ")

    return generate


FAMILIES = {
    "paint-transforms": pictures(MOVES, SHAPES),
    "paint-clips": pictures(CLIPS, [*SHAPES[:2], f"p.fillRect(0, 0, 64, 64, {VEIL})"]),
    "paint-pens": pictures(PENS, SHAPES),
    "paint-brushes": pictures(BRUSHES, SHAPES[:5]),
    "paint-composition": pictures(COMPOSING, [*SHAPES[:5], PICTURES[1]]),
    "paint-pictures": pictures([*MOVES[:3], "p.setOpacity(0.{3..9})", "p.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform, true)"], PICTURES),
}
