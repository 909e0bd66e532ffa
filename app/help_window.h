#pragma once

#include "model/document/analyses.h"

#include <QDialog>

class QListWidget;
class QTextBrowser;

namespace sympatry {

/// A page of the manual, and the start of one of its headings.
struct HelpTopic {
    QString page;
    QString heading = {};
};

HelpTopic helpOn(NullKind null);
HelpTopic helpOn(Analyses::Page page, const Settings& settings);

/// The manual, which is built into the program.
class HelpWindow : public QDialog {
    Q_OBJECT

public:
    explicit HelpWindow(QWidget* parent);

    /// False if the page has no such heading.
    bool showTopic(const HelpTopic& topic);

private:
    QListWidget* m_pages;
    QTextBrowser* m_text;
};

} // namespace sympatry
