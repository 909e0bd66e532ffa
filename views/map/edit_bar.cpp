#include "views/map/edit_bar.h"

#include "model/data/point_edits.h"
#include "views/style/widgets.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QToolButton>

namespace sympatry {

EditBar::EditBar(Document& document) : m_document(document), m_class(new QComboBox) {
    m_class->setEditable(true);
    m_class->setInsertPolicy(QComboBox::NoInsert);
    m_class->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_class->setToolTip("The class of new and relabelled points. Type a name for a new class.");
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(4, 0, 0, 2);
    addLabelled(layout, "Class", m_class);
    layout->setStretchFactor(m_class, 1);
    m_class->setAccessibleName("Class of new points");
    const auto addButton = [&](const QString& text, const std::function<void()>& act) {
        auto* button = new QToolButton;
        button->setText(text);
        button->setObjectName(text);
        button->setEnabled(false);
        layout->addWidget(button);
        connect(button, &QToolButton::clicked, this, act);
        connect(&document, &Document::selectionChanged, button,
                [this, button] { button->setEnabled(m_document.selection() != nullptr); });
    };
    addButton("Relabel Selected", [this] {
        apply("Relabel points", [rows = m_document.selection(), name = m_class->currentText().trimmed()](
                                    const DataSet& data) { return withRowsRelabelled(data, *rows, name); });
    });
    addButton("Delete Selected", [this] { deleteSelection(); });
    connect(&document, &Document::dataReplaced, this, [this] {
        m_task.cancel();
        const QString chosen = m_class->currentText();
        m_class->clear();
        m_class->addItems(m_document.data()->classNames);
        m_class->setCurrentIndex(std::max(m_class->findText(chosen), 0));
    });
    connect(&m_task, &BackgroundTask::failed, this,
            [this](const QString& message) { showError(this, "Points unchanged", message); });
}

bool EditBar::isInWindow(Point place) {
    const auto& window = m_document.settings().scope.window;
    if (!window || window->contains(place))
        return true;
    showError(this, "Points unchanged",
              "That place is outside the window. Choose one inside it, or enlarge the window first.");
    return false;
}

void EditBar::addPoint(Point place) {
    if (isInWindow(place))
        apply("Add point", [place, name = m_class->currentText().trimmed()](const DataSet& data) {
            return withPointAdded(data, place, name);
        });
}

void EditBar::movePoint(std::size_t point, Point place) {
    if (isInWindow(place))
        apply("Move point",
              [point, place](const DataSet& data) { return withRowMoved(data, data.rows[point], place); });
}

void EditBar::deleteSelection() {
    if (const auto rows = m_document.selection())
        apply("Delete points", [rows](const DataSet& data) { return withRowsDeleted(data, *rows); });
}

void EditBar::apply(const QString& text,
                    const std::function<std::shared_ptr<const DataSet>(const DataSet&)>& edit) {
    m_task.start([edit, data = m_document.data()] { return edit(*data); },
                 [this, text](const std::shared_ptr<const DataSet>& data) {
                     m_document.take({{data}, Kinship::Edited, text});
                 });
}

} // namespace sympatry
