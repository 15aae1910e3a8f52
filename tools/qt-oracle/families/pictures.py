"""Colours, pens, brushes, the pixels of images, and icons."""

from .table import family

BYTE = "{0..255}"
SHARE = "0.{0..999}"
THREE = f"{BYTE}, {BYTE}, {BYTE}"
COLOR = f"new QColor({THREE}, {{255,255,255,128,0,200}})"
FORMAT = "QImage.Format.Format_{RGB32,ARGB32,ARGB32_Premultiplied,RGB888,RGBA8888,RGB16,BGR888,RGBX8888}"
STYLE = "Qt.PenStyle.{NoPen,SolidLine,DashLine,DotLine,DashDotLine,DashDotDotLine}"
PATTERN = "Qt.BrushStyle.{NoBrush,SolidPattern,Dense3Pattern,CrossPattern}"
LOOK = "QIcon.Mode.{Normal,Disabled,Active,Selected}, QIcon.State.{On,Off}"
DOTS = "; ".join(f"i.setPixelColor({x}, {y}, new QColor({THREE}))" for x in range(4) for y in range(3))

FAMILIES = {
    "color": family(
        f"c = {COLOR}",
        "",
        "c, c.spec(), c.hue(), c.saturation(), c.value(), c.hslHue(), c.hslSaturation(), c.lightness(), c.cyan(), c.black(), c.rgba(), near(c.redF())",
        f"""c = {COLOR}
        c.setHsv({{-1..359}}, {THREE})
        c.setHsl({{-1..359}}, {THREE})
        c.setCmyk({BYTE}, {THREE})
        c = QColor.from{{Rgb,Hsv,Hsl}}F({SHARE}, {SHARE}, {SHARE}, {SHARE})
        c = c.lighter({{20..300}})
        c = c.darker({{20..300}})
        c = c.to{{Rgb,Hsv,Hsl,Cmyk}}()
        c.set{{Red,Green,Blue,Alpha}}({BYTE})
        c.set{{Red,Green,Blue,Alpha}}F({SHARE})
        c = new QColor("{{#1a9,#80ff0012,#123456789,#111122223333,Dark Blue,gold,transparent}}")""",
    ),
    "pen": family(
        "p = new QPen()",
        "",
        "p.style(), p.width(), near(p.widthF()), p.color(), p.capStyle(), p.joinStyle(), p.dashPattern(), near(p.dashOffset()), p.isCosmetic(), p.isSolid()",
        f"""p.setStyle({STYLE})
        p = new QPen({STYLE})
        p = new QPen(new QBrush({COLOR}, {PATTERN}), {{0..5}}, {STYLE})
        p.setWidthF({{0..4}}.{{0,5,25}})
        p.setColor({COLOR})
        p.setCapStyle(Qt.PenCapStyle.{{Flat,Square,Round}}Cap)
        p.setJoinStyle(Qt.PenJoinStyle.{{Miter,Bevel,Round}}Join)
        p.setDashPattern([{{1..5}}, {{1..5}}, {{1..5}}])
        p.setDashOffset({{0..3}})
        p.setCosmetic({{flag}})
        p = new QPen(p)""",
    ),
    "brush": family(
        "b = new QBrush(); g = new QRadialGradient(5, 5, {1..20}, {0..30}, {0..30})",
        "",
        "b.style(), b.color(), b.isOpaque(), g.stops(), g.focalPoint(), g.spread()",
        f"""b.setStyle({PATTERN})
        b.setColor({COLOR})
        b = new QBrush({COLOR}, {PATTERN})
        b = new QBrush(g)
        g.setColorAt({{0,0.25,0.5,1}}, {COLOR})
        g.setSpread(QGradient.Spread.{{Pad,Reflect,Repeat}}Spread)
        g.setFocalPoint({{0..30}}, {{0..30}})""",
    ),
    "image": family(
        f"i = new QImage(4, 3, {FORMAT}); i.fill({COLOR}); {DOTS}",
        "",
        "i.size(), i.format(), i.bytesPerLine(), i.hasAlphaChannel(), i.pixelColor(0, 0), i.pixelColor(1, 1), i.pixel(2, 1)",
        f"""i.setPixelColor({{0..2}}, {{0..1}}, {COLOR})
        i.setPixel({{0..2}}, {{0..1}}, {{4278190080..4294967295}})
        i = i.convertToFormat({FORMAT})
        i = i.mirrored({{flag}}, {{flag}})
        i = i.rgbSwapped()
        i.invertPixels()
        i = i.scaled({{3..9}}, {{3..9}})
        i = i.copy({{-1..1}}, {{-1..1}}, {{3..5}}, {{3..5}})
        m = new QTransform(); n = m.rotate({{90,180,270}}); i = i.transformed(m)
        s = i.scaled({{1..20}}, {{1..20}}, Qt.AspectRatioMode.KeepAspectRatio{{,ByExpanding}}); ? s.size()
        s = i.scaledTo{{Width,Height}}({{3..20}}); ? s.size()
        m = new QTransform(); n = m.rotate({{1..89}}); s = i.transformed(m); ? s.size()""",
    ),
    "icon": family(
        "k = new QIcon()",
        "",
        "k.isNull()",
        f"""p = new QPixmap({{8,16,32}}, {{8,16,32}}); p.fill({COLOR}); k.addPixmap(p, {LOOK})
        ? k.actualSize(new QSize({{4..40}}, {{4..40}}), {LOOK})
        ? k.availableSizes({LOOK})
        p = k.pixmap(new QSize({{4..40}}, {{4..40}}), {LOOK}); ? p.size()""",
    ),
}
