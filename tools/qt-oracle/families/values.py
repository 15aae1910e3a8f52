"""Geometry, easing curves, animations and addresses: what needs no widget."""

from .table import family

N = "{-20..60}"
F = "{-20..60}.{0,25,5,7}"
POINT, POINT_F = f"new QPoint({N}, {N})", f"new QPointF({F}, {F})"
RECT, RECT_F = f"new QRect({N}, {N}, {{-9..40}}, {{-9..40}})", f"new QRectF({F}, {F}, {{-9..40}}.{{0,5}}, {{-9..40}}.{{0,25}})"
BOX, BOX_F = f"new QRect({N}, {N}, {{1..40}}, {{1..40}})", f"new QRectF({F}, {F}, {{4..60}}, {{4..60}})"
SIZE, SIZE_F = "new QSize({-2..50}, {-2..50})", "new QSizeF({-2..50}.5, {-2..50}.25)"
MARGINS = "new QMargins({-3..9}, {0..9}, {0..9}, {-3..9})"
LINE_F = f"new QLineF({F}, {F}, {F}, {F})"
POLYGON, POLYGON_F = (f"new QPolygon{suffix}([{', '.join([point] * 5)}])" for suffix, point in (("", POINT), ("F", POINT_F)))
RULE = "Qt.FillRule.{OddEven,Winding}Fill"
ASPECT = "Qt.AspectRatioMode.{IgnoreAspectRatio,KeepAspectRatio,KeepAspectRatioByExpanding}"
PROBES = "? [" + ", ".join(["s.contains(new QPointF({0..60}.37, {0..60}.61))"] * 6) + "]"
CURVES = "{In,Out,InOut,OutIn}{Quad,Cubic,Quart,Quint,Sine,Expo,Circ,Elastic,Back,Bounce}"
SAMPLES = ", ".join(f"near(c.valueForProgress({at}) * 10)" for at in ("0", "0.{0..4}{0..9}", "0.5", "0.{5..9}{0..9}", "0.{0..9}{0..9}", "1"))
DIRECTION = "QAbstractAnimation.Direction.{Forward,Backward}"
ADDRESS = ('"{http://example.org,HTTPS://Ann:pw@Example.org:8080,file://,ftp://[::1]:21,//host,,}'
           '{,/,/a/b.txt,/a/../b/./c/,/a b/ü,/a%20b/%41%2Fc,/50%}{,,?,?q=1&r=a%26b,?a b}{,,#,#top,#a%20b}"')


def rectangles(rect: str, point: str, size: str, number: str, margins: str, more: str):
    return family(f"r = {rect}", "", "r, r.center(), r.bottomRight(), r.isValid(), r.isEmpty(), r.isNull()", f"""
r = {rect}
r.{{set,move}}{{Left,Top,Right,Bottom}}({number})
r.set{{X,Y,Width,Height}}({number})
r.{{set,move}}{{Top,Bottom}}{{Left,Right}}({point})
r.{{moveCenter,moveTo,translate}}({point})
r.setSize({size})
r.{{adjust,setCoords,setRect}}({number}, {number}, {number}, {number})
r = r.{{normalized,transposed}}()
? r.margins{{Added,Removed}}({margins})
? r.{{united,intersected,intersects,contains}}({rect})
? [r.contains({point}), r.contains(r.{{topLeft,bottomRight,center}}()), r.contains(r), r.getCoords()]
{more}""")


def animations(setup: str, signals: str, state: str, steps: str):
    """An animation that is paused as soon as it starts moves only when it is told to."""
    return family(setup, f"a.finished a.stateChanged a.currentLoopChanged {signals}".strip(), f"a.state, a.currentTime, a.currentLoop, a.currentLoopTime(), {state}", f"""
[a.start(), a.pause()]
[a.start(), a.pause()]
a.currentTime = {{1..9}}{{00,37}}
a.currentTime = {{0,50,100,150,200,250,300,350,400}}
a.currentTime = {{0..280}}
a.stop()
a.direction = {DIRECTION}
{steps}""".rstrip())


def group(kind: str, signals: str, state: str):
    members = "\n".join(
        f"{name} = new QVariantAnimation(); {name}.startValue = 0.5; {name}.endValue = 100.5; {name}.duration = {{1..3}}00; a.addAnimation({name})"
        for name in "xyz")
    return animations(
        f"a = new Q{kind}AnimationGroup()\n{members}\ny.loopCount = {{1,1,2}}\na.loopCount = {{1,1,2}}", f"x.finished y.finished z.finished {signals}",
        f"a.duration, x.state, y.state, z.state, x.currentTime, y.currentTime, z.currentTime{state}", "")


FAMILIES = {
    "points-and-sizes": family(f"s = {SIZE}\nf = {SIZE_F}", "", "s, f, s.isValid(), s.isEmpty(), f.isEmpty(), f.toSize()", f"""
s = {SIZE}; f = {SIZE_F}
s.set{{Width,Height}}({N}); f.transpose()
s.scale({{0..90}}, {{0..90}}, {ASPECT})
? f.scaled({SIZE_F}, {ASPECT})
? [s.{{expandedTo,boundedTo}}({SIZE}), s.{{grownBy,shrunkBy}}({MARGINS})]
p = {POINT_F}; p.set{{X,Y}}({F}); ? [p.toPoint(), near(p.manhattanLength()), p.transposed(), QPoint.dotProduct(p.toPoint(), {POINT})]
m = {MARGINS}; m.set{{Left,Top,Right,Bottom}}({N}); ? [m.left(), m.top(), m.right(), m.bottom(), m.isNull()]
m = new QMarginsF({F}, {F}, 0, 1).toMargins(); ? [m.left(), m.top()]"""),
    "rectangles": rectangles(RECT, POINT, SIZE, N, MARGINS, "? [r.contains(r.{topLeft,center}(), true), r.contains(r.adjusted(1, 1, -1, {-1..0}), true)]"),
    "rectangles-f": rectangles(RECT_F.replace("{0,25,5,7}", "{0,25,5}"), POINT_F.replace(",7}", "}"), SIZE_F, "{-20..60}.{0,25,5}",
                               "new QMarginsF(1.5, {0..9}, 2, {-3..9})", "? [r.toRect(), r.toAlignedRect()]"),
    "lines": family(f"l = {LINE_F}", "", "l.p1(), l.p2(), l.center(), near(l.length()), near(l.angle())", f"""
l = {LINE_F}
l.set{{Length,Angle}}({{1..400}})
l.{{setP1,setP2,translate}}({POINT_F})
l = l.{{unit,normal}}Vector()
l = QLineF.fromPolar({{1..50}}, {{-400..400}})
? [l.intersects({LINE_F}), near(l.angleTo({LINE_F})), l.pointAt({{-1..1}}.3)]
k = new QLine({POINT}, {POINT}).translated({N}, {N}); ? [k.center(), k.dx(), k.p2()]"""),
    "polygons": family(f"p = {POLYGON}\nf = {POLYGON_F}", "", "p.boundingRect(), f.boundingRect(), f.isClosed(), p.size()", f"""
p = {POLYGON}; f = {POLYGON_F}
p.translate({POINT}); f.append({POINT_F})
p.setPoint({{0..3}}, {POINT}); ? p.point({{0..3}})
f = new QPolygonF({BOX_F}); p = new QPolygon({BOX}, {{flag}})
? [p.containsPoint({POINT}, {RULE}), f.containsPoint({POINT_F}, {RULE}), f.toPolygon().boundingRect()]
? f.{{united,intersected,subtracted}}({POLYGON_F}).boundingRect()
? f.intersects({POLYGON_F})"""),
    "transforms": family("t = new QTransform()", "", "t.map(new QPointF(7, 11)), near(t.determinant()), t.isAffine()", f"""
t.translate({F}, {F})
t.scale({{-1,0.5,1,2}}, {{-2,0.5,1,1.5}})
t.rotate({{90,180,-90,30,45,-17}})
t.shear(0.{{0..5}}, 0.{{0..5}})
t.reset()
t.reset(); t.rotate({{-60..60}}, Qt.Axis.{{X,Y}}Axis)
? t.inverted()[1]; t = t.inverted()[0]
? [t.mapRect({BOX}), t.mapRect({RECT_F}), t.map({POINT}), t.map({LINE_F}).p2()]
? [t.mapToPolygon({BOX}).boundingRect(), t.map({POLYGON_F}).boundingRect()]
? [near(t.adjoint().m{{1..3}}{{1..3}}()), near(t.transposed().m{{1..3}}{{1..3}}())]
u = new QTransform({{0,1,1,2}}, {{0,0,1}}, {{0,0,-1}}, {{0,1,1}}, {{0,4}}, 0); ? [u.type(), u.isIdentity(), u.isScaling(), u.isRotating(), u.isTranslating(), u.isInvertible()]
s = new QPainterPath(); s.addEllipse({BOX_F}); ? t.isAffine(); ? new QTransform().rotate({N}).map(s).boundingRect()"""),
    "paths": family(f"s = new QPainterPath({POINT_F})", "", "s.elementCount(), s.currentPosition(), s.boundingRect(), s.controlPointRect(), s.isEmpty()", f"""
s.{{move,line,line}}To({POINT_F})
s.quadTo({POINT_F}, {POINT_F})
s.cubicTo({POINT_F}, {POINT_F}, {POINT_F})
s.arcTo({BOX_F}, {{-40..40}}0, {{-40..40}}0)
s.arcMoveTo({BOX_F}, {{-400..400}})
s.add{{Rect,Ellipse}}({BOX_F})
s.addRoundedRect({BOX_F}, {{0..30}}, {{1..30}}, Qt.SizeMode.{{Absolute,Relative}}Size)
s.addPolygon({POLYGON_F})
s.closeSubpath()
s = new QPainterPath({POINT_F}); s.lineTo({POINT_F})
o = new QPainterPath(); o.add{{Rect,Ellipse}}({BOX_F}); s.{{add,connect}}Path(o)
s = s.toReversed()
s.setFillRule({RULE}); {PROBES}
? [s.intersects({BOX_F}), s.contains(new QRectF({F}, {F}, 3, 3))]
? [near(s.length() / 10), s.pointAtPercent(0.{{0..9}}3).toPoint(), near(s.angleAtPercent(0.{{0..9}}3) / 100)]
? [s.toSubpathPolygons().length, s.toFillPolygon().isClosed()]"""),
    "path-areas": family(f"s = new QPainterPath()\ns.addRect({BOX_F})", "", "s.isEmpty()", f"""
o = new QPainterPath(); o.add{{Rect,Ellipse}}({BOX_F}); ? [s.intersects(o), s.contains(o)]; s = s.{{united,united,subtracted}}(o); {PROBES}
o = new QPainterPath(); o.addPolygon({POLYGON_F}); o.setFillRule({RULE}); s = s.{{united,intersected,subtracted}}(o); {PROBES}
s = new QPainterPath(); s.addPolygon({POLYGON_F}); s.addRect({BOX_F}); s.setFillRule({RULE}); s = s.simplified(); {PROBES}"""),
    "strokes": family("k = new QPainterPathStroker()\nk.setWidth(6)", "", "k.width(), k.capStyle(), k.joinStyle(), k.miterLimit(), k.dashPattern()", f"""
k.setWidth({{1..14}}); k.setMiterLimit({{1..4}})
k.setCapStyle(Qt.PenCapStyle.{{Flat,Square,Round}}Cap); k.setJoinStyle(Qt.PenJoinStyle.{{Miter,Bevel,Round,SvgMiter}}Join)
k.setDashPattern(Qt.PenStyle.{{Solid,Solid,Dash,DashDot}}Line); k.setDashOffset({{0..3}})
o = new QPainterPath(); o.addPolygon({POLYGON_F}); o.{{closeSubpath,isEmpty}}(); s = k.createStroke(o); ? [s.fillRule(), s.boundingRect().toAlignedRect()]; {PROBES}
o = new QPainterPath(); o.addRect({BOX_F}); s = k.createStroke(o); {PROBES}
o = new QPainterPath(); o.addEllipse(new QRectF({N}, {N}, {{30..50}}, {{30..50}})); s = k.createStroke(o); {PROBES}"""),
    "regions": family(f"g = new QRegion({BOX})", "", "g.boundingRect(), g.rectCount(), g.isEmpty()", f"""
g = g.{{united,united,subtracted,xored}}(new QRegion({BOX}))
g = g.{{united,intersected}}({BOX})
g.translate({{-9..9}}, {{-9..9}})
? [g.contains({POINT}), g.contains({BOX}), g.intersects({BOX})]
h = new QRegion({POLYGON}, {RULE}); ? [h.boundingRect(), h.rectCount(), h.contains({POINT})]
h = new QRegion({BOX}, QRegion.RegionType.Ellipse); ? [h.boundingRect(), h.rectCount()]
? QTransform.fromScale({{2,-1,3}}, {{1,2}}).map(g).boundingRect()
? new QTransform().rotate({{90,180}}).map(g).boundingRect()"""),
    "easing-curves": family("c = new QEasingCurve()", "", "c.type(), c.amplitude(), c.period(), c.overshoot()", f"""
c = new QEasingCurve(QEasingCurve.Type.{CURVES}); ? [{SAMPLES}]
c.setType(QEasingCurve.Type.{CURVES}); ? [{SAMPLES}]
c.setType(QEasingCurve.Type.{{In,Out,InOut,OutIn}}{{Elastic,Back,Bounce}}); c.set{{Amplitude,Period,Overshoot}}({{0.2,0.5,1.5,2}}); ? [{SAMPLES}]
c = new QEasingCurve(QEasingCurve.Type.{{Linear,InCurve,OutCurve,SineCurve,CosineCurve}}); ? [{SAMPLES}]"""),
    "animations": animations(
        "a = new QVariantAnimation()\na.startValue = 0.5\na.endValue = 100.5\na.duration = {2..4}00\na.loopCount = {1,1,2,3,-1}", "",
        "near(a.currentValue)", "a.setKeyValueAt(0.{2,5,7}, {0..99}.5)\na.easingCurve = new QEasingCurve(QEasingCurve.Type.{Linear,InQuad,OutBack})"),
    "animated-values": family("a = new QVariantAnimation()", "", "a.state", "\n".join(
        f"a = new QVariantAnimation(); a.startValue = {value}; a.endValue = {value}; a.currentTime = {{1..249}}; ? a.currentValue"
        for value in (POINT, POINT_F, SIZE, SIZE_F, BOX, BOX_F, "new QColor({0..255}, {0..255}, {0..255}, {0..255})"))),
    "parallel-animations": group("Parallel", "", ""),
    "sequential-animations": group("Sequential", "a.currentAnimationChanged", ", a.currentAnimation"),
    "time-lines": family("a = new QTimeLine({3..9}00)\na.setFrameRange({0..5}, {20..99})", "a.frameChanged a.stateChanged a.finished",
                         "a.state(), a.currentTime, a.currentFrame(), near(a.currentValue())", """
a.currentTime = {1..9}{03,37}
a.currentTime = {0..250}
a.toggleDirection()
a.loopCount = {0..3}
[a.start(), a.setPaused(true)]
a.stop()
a.easingCurve = new QEasingCurve(QEasingCurve.Type.{Linear,InQuad,OutBack})
? [a.frameForTime({0..999}), near(a.valueForTime({0..999}))]"""),
    "urls": family(f"u = new QUrl({ADDRESS})", "", "u.toString(), u.isValid(), u.isRelative(), u.host(), u.port(), u.path(), u.fileName(), u.query(), u.fragment()", f"""
u = new QUrl({ADDRESS})
u = new QUrl({ADDRESS}); ? [u.authority(), u.userName(), u.password(), u.hasQuery(), u.toLocalFile(), u.toDisplayString()]
u = new QUrl("http://a/b/c/d?q").resolved(new QUrl("{{g,./g,g/,/g,//g,?y,#s,.,..,../g,../..,g/../h,mailto:x@y.z}}"))
u = QUrl.fromLocalFile("{{/a/b.txt,/a b/c#d,a.png,/50%}}")
u = QUrl.fromUserInput("{{example.org,example.org:80/a,/tmp/a,https://a.b/c,ftp.example.org}}")
u.setPath("{{/x,/x y/z?,/}}")
u.set{{Query,Fragment}}("{{a=1,a b}}")
? u.adjusted(QUrl.UrlFormattingOption.{{RemoveScheme,RemovePassword,RemoveUserInfo,RemovePort,RemoveAuthority,RemovePath,RemoveQuery,RemoveFragment,RemoveFilename,StripTrailingSlash,NormalizePathSegments}}).toString()"""),
}
