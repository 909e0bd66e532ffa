#pragma once

#include "model/run/analysis.h"

#include <QDialog>

class QListWidget;
class QTextBrowser;

namespace sympatry {

HelpTopic helpOn(NullKind null);

/// The manual, which is built into the program.
class HelpWindow : public QDialog {
    Q_OBJECT

public:
    explicit HelpWindow(QWidget* parent);

    /// False if the page has no such heading.
    bool showTopic(const HelpTopic& topic);

private:
    QListWidget* m_contents;
    QTextBrowser* m_text;
};

} // namespace sympatry
