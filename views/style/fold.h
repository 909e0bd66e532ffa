#pragma once

#include <QWidget>

class QToolButton;

namespace sympatry {

/// A heading that shows or hides what is under it. It starts closed.
class Fold : public QWidget {
public:
    Fold(const QString& title, QWidget* content);

    void open();

private:
    QToolButton* m_heading;
};

} // namespace sympatry
