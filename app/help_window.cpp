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

HelpWindow::HelpWindow(QWidget* parent)
    : QDialog(parent), m_contents(new QListWidget), m_text(new QTextBrowser) {
    setWindowTitle("Sympatry Manual");
    resize(QSize(1000, 700).boundedTo(screen()->availableSize() - QSize(40, 70)));
    m_contents->setAccessibleName("Pages of the manual");
    m_text->setAccessibleName("Manual");
    for (const QString name :
         {"tutorial", "null-models", "two-species", "levels", "methods", "sizes-and-fates", "habitat", "many",
          "files", "figures", "lab", "command-line", "validation"}) {
        QFile file(":/docs/" + name + ".md");
        if (file.open(QIODevice::ReadOnly))
            (new QListWidgetItem(QString::fromUtf8(file.readLine()).sliced(2).trimmed(), m_contents))
                ->setData(Qt::UserRole, "qrc" + file.fileName());
    }
    m_contents->setFixedWidth(m_contents->sizeHintForColumn(0) + 16);
    auto* layout = new QHBoxLayout(this);
    layout->addWidget(m_contents);
    layout->addWidget(m_text, 1);
    connect(m_contents, &QListWidget::currentItemChanged, this,
            [this](const QListWidgetItem* item) { m_text->setSource(item->data(Qt::UserRole).toString()); });
    connect(m_text, &QTextBrowser::sourceChanged, this, [this](const QUrl& source) {
        const QSignalBlocker blocker(m_contents);
        for (int row = 0; row < m_contents->count(); ++row)
            if (m_contents->item(row)->data(Qt::UserRole).toString().endsWith('/' + source.fileName()))
                m_contents->setCurrentRow(row);
    });
}

bool HelpWindow::showTopic(const HelpTopic& topic) {
    show();
    raise();
    m_text->setSource("qrc:/docs/" + topic.file + ".md");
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
