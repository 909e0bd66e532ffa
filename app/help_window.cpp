#include "app/help_window.h"

#include "model/messages.h"

#include <QAbstractTextDocumentLayout>
#include <QFile>
#include <QHBoxLayout>
#include <QListWidget>
#include <QScreen>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextBrowser>

namespace sympatry {

HelpTopic helpOn(NullKind null) {
    return {"null-models", toQString(infoOf(null).name)};
}

HelpTopic helpOn(Analyses::Page page, const Settings& settings) {
    switch (page) {
    case Analyses::Page::Neighbours:
        return {"methods", "Neighbour table"};
    case Analyses::Page::Compare:
        return {"null-models", "Which one"};
    case Analyses::Page::Distances:
        return {"methods", toQString(infoOf(settings.curve.function).id) + ":"};
    case Analyses::Page::AllPairs:
        return {"methods", "Envelopes"};
    case Analyses::Page::Fit:
        return {"methods", "Fits"};
    case Analyses::Page::Where:
        return {"methods", "Local quotients"};
    case Analyses::Page::Patterns:
        return {"methods", "Whole patterns"};
    case Analyses::Page::Areas:
        return {"methods", "Areas"};
    case Analyses::Page::Table:
        break;
    }
    return {"files", "Import report"};
}

HelpWindow::HelpWindow(QWidget* parent)
    : QDialog(parent), m_pages(new QListWidget), m_text(new QTextBrowser) {
    setWindowTitle("Sympatry Manual");
    resize(QSize(1000, 700).boundedTo(screen()->availableSize() - QSize(40, 70)));
    m_pages->setAccessibleName("Pages of the manual");
    m_text->setAccessibleName("Manual");
    for (const QString name :
         {"tutorial", "null-models", "methods", "files", "figures", "lab", "command-line", "validation"}) {
        QFile file(":/docs/" + name + ".md");
        if (file.open(QIODevice::ReadOnly))
            (new QListWidgetItem(QString::fromUtf8(file.readLine()).sliced(2).trimmed(), m_pages))
                ->setData(Qt::UserRole, "qrc" + file.fileName());
    }
    m_pages->setFixedWidth(m_pages->sizeHintForColumn(0) + 16);
    auto* layout = new QHBoxLayout(this);
    layout->addWidget(m_pages);
    layout->addWidget(m_text, 1);
    connect(m_pages, &QListWidget::currentItemChanged, this,
            [this](const QListWidgetItem* item) { m_text->setSource(item->data(Qt::UserRole).toString()); });
    connect(m_text, &QTextBrowser::sourceChanged, this, [this](const QUrl& source) {
        const QSignalBlocker blocker(m_pages);
        for (int row = 0; row < m_pages->count(); ++row)
            if (m_pages->item(row)->data(Qt::UserRole).toString().endsWith('/' + source.fileName()))
                m_pages->setCurrentRow(row);
    });
}

bool HelpWindow::showTopic(const HelpTopic& topic) {
    show();
    raise();
    m_text->setSource("qrc:/docs/" + topic.page + ".md");
    for (QTextBlock block = m_text->document()->begin(); block.isValid(); block = block.next()) {
        if (block.blockFormat().headingLevel() > 0 && block.text().startsWith(topic.heading)) {
            m_text->moveCursor(QTextCursor::End);
            m_text->verticalScrollBar()->setValue(
                qRound(m_text->document()->documentLayout()->blockBoundingRect(block).top()));
            return true;
        }
    }
    return false;
}

} // namespace sympatry
