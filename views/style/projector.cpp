#include "views/style/projector.h"

#include <QApplication>
#include <QPointer>
#include <QWidget>

namespace sympatry {

QAction* projectorAction() {
    static QPointer<QAction> action;
    if (!action) {
        action = new QAction("Pro&jector Mode", qApp);
        action->setCheckable(true);
        action->setShortcut({"F5"});
    }
    return action;
}

void showToAudience(QWidget* widget) {
    const auto follow = [widget](bool isOn) {
        QFont font = widget->font();
        font.setPointSizeF(QFontInfo(QApplication::font()).pointSizeF() * (isOn ? 1.5 : 1));
        widget->setFont(font);
    };
    QObject::connect(projectorAction(), &QAction::toggled, widget, follow);
    if (projectorAction()->isChecked())
        follow(true);
}

} // namespace sympatry
