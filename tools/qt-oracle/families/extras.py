"""The calendar, the LCD, undo groups and views, and the colour and font dialogs."""

from .table import SHOWN, family

DATE = "new QDate({2023,2024,2024}, {1,2,3,12}, {1,2,15,28})"
NUMBER = "{0,7,-1,42,255,-128,1000,99999,123456,1.5,-0.25,3.14159,0.00123,1234.5678,123456.7,0.0000001,12345678901.5}"
COLOR = "new QColor({0,17,128,255}, {0,17,200,255}, {0,17,255}, {255,255,128,0})"
STACK = "{a,b,c}"

FAMILIES = {
    "calendar": family(
        f"""w = new QWidget(); t = new QCalendarWidget(w); t.selectedDate = {DATE}; t.minimumDate = new QDate(2000, 1, 1)
        {SHOWN}""",
        "t.selectionChanged t.currentPageChanged t.activated",
        "t.selectedDate, t.yearShown(), t.monthShown(), t.minimumDate, t.maximumDate",
        f"""key {{Left,Right,Up,Down}}
        key {{Left,Right,Up,Down,Return}}
        key {{Home,End,PgUp,PgDown}}
        t.setSelectedDate({DATE})
        t.set{{Minimum,Maximum}}Date({DATE})
        t.setDateRange({DATE}, {DATE})
        t.setDateRange(new QDate(2020, 1, 1), new QDate(2030, 1, 1))
        t.setCurrentPage({{2023,2024}}, {{1..12}})
        t.show{{NextMonth,PreviousMonth,NextYear,PreviousYear,SelectedDate}}()
        t.firstDayOfWeek = Qt.DayOfWeek.{{Monday,Sunday,Thursday}}""",
    ),
    "lcd": family(
        "t = new QLCDNumber({1..9})",
        "t.overflow",
        "t.value, t.digitCount, t.mode",
        f"""t.display({NUMBER})
        t.display({{-999..999}}); ? t.intValue
        t.display({{-99..99}}.{{1..99}}); ? t.intValue
        t.display("{{12,1.5,ab,12:30,-7,1e3,}}"); ? t.intValue
        ? t.checkOverflow({NUMBER})
        t.digitCount = {{1..12}}
        t.set{{Hex,Dec,Dec,Oct,Bin}}Mode()
        t.smallDecimalPoint = {{flag}}""",
    ),
    "undo-group": family(
        f"""w = new QWidget(); g = new QUndoGroup(w); a = new QUndoStack(g); b = new QUndoStack(g); c = new QUndoStack(w)
        t = new QUndoView(g, w); u = g.createUndoAction(w); r = g.createRedoAction(w); a.setActive(true); {SHOWN}""",
        "g.activeStackChanged g.indexChanged g.cleanChanged g.canUndoChanged g.redoTextChanged",
        "g.stacks(), t.stack(), t.model().rowCount(), t.currentIndex().row(), a.index(), b.index(), c.active, g.isClean(), u.text, r.enabled",
        f"""{STACK}.push(new QUndoCommand({{word}}))
        {{a,b}}.push(new QUndoCommand({{word}}))
        a.push(new QUndoCommand({{word}}))
        {STACK}.setActive({{true,true,false}})
        g.{{add,add,remove}}Stack({STACK})
        g.{{undo,redo}}()
        {{u,r}}.trigger()
        {STACK}.{{setClean,undo,clear}}()
        key {{Up,Up,Down,Home,End}}
        ? t.model().index({{0..2}}, 0).data()""",
    ),
    "color-dialog": family(
        "t = new QColorDialog(); t.setOption(QColorDialog.ColorDialogOption.DontUseNativeDialog)",
        "t.currentColorChanged t.colorSelected t.accepted t.rejected t.finished",
        "t.currentColor, t.selectedColor(), t.options, t.visible",
        f"""t.setCurrentColor({COLOR})
        t.setCurrentColor(QColorDialog.standardColor({{0..47}}))
        t.setOption(QColorDialog.ColorDialogOption.{{ShowAlphaChannel,NoButtons}}, {{flag}})
        show t; t.{{accept,reject}}()
        QColorDialog.setCustomColor(3, {COLOR}); ? [QColorDialog.customColor(3), QColorDialog.customCount()]""",
    ),
    # Qt makes a font bold on the way to a family that has no style of the same name, so these all have "Regular".
    "font-dialog": family(
        """f = new QFont("Liberation Sans", 12); t = new QFontDialog(f); t.setOption(QFontDialog.FontDialogOption.DontUseNativeDialog)""",
        "t.accepted t.rejected t.finished",
        "t.currentFont.family(), t.currentFont.pointSize(), t.currentFont.bold(), t.currentFont.underline(), t.currentFont.strikeOut(), t.options",
        """f.setPointSize({8,10,13,24,100}); t.setCurrentFont(f)
        f.setFamily("Liberation {Sans,Serif,Mono}"); t.setCurrentFont(f)
        f.set{Bold,Underline,StrikeOut}({flag}); t.setCurrentFont(f)
        t.setOption(QFontDialog.FontDialogOption.NoButtons, {flag})
        show t; t.accept(); ? [t.selectedFont().family(), t.selectedFont().pointSize(), t.selectedFont().underline()]
        show t; t.reject(); ? t.selectedFont().underline()""",
    ),
}
