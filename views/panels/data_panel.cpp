#include "views/panels/data_panel.h"

#include "model/items/class_list_model.h"
#include "model/messages.h"
#include "model/report/info_report.h"
#include "views/style/markers.h"
#include "views/style/widgets.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QStyledItemDelegate>
#include <QToolButton>
#include <QTreeView>

namespace sympatry {
namespace {

/// Puts each class's marker before its name.
class MarkerDelegate : public QStyledItemDelegate {
public:
    MarkerDelegate(const Document& document, QObject* parent) : QStyledItemDelegate(parent) {
        connect(&document, &Document::dataReplaced, this, [this, &document] {
            m_icons.clear();
            for (const Marker& marker : markersFor(document.data()->classSizes))
                m_icons << QPixmap::fromImage(marker.sprite(16));
        });
    }

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override {
        QStyledItemDelegate::initStyleOption(option, index);
        option->icon = m_icons.value(index.row());
        option->features |= QStyleOptionViewItem::HasDecoration;
        option->decorationSize = QSize(1, 1) * option->fontMetrics.height();
    }

private:
    QList<QIcon> m_icons;
};

QToolButton* buttonFor(QAction* action) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    return button;
}

} // namespace

DataPanel::DataPanel(Document& document, const QList<QAction*>& commands)
    : m_document(document), m_title(heading("Classes")), m_window(plainLabel()) {
    auto* model = new ClassListModel(document, this);
    QTreeView* list = countList(model, "Classes");
    list->setItemDelegateForColumn(ClassListModel::Name, new MarkerDelegate(document, this));
    list->setSelectionMode(QTreeView::NoSelection);

    auto* top = new QHBoxLayout;
    top->addWidget(m_title, 1);
    for (const bool on : {true, false}) {
        auto* action = new QAction(on ? "All" : "None", this);
        action->setToolTip(on ? "Switch every class on" : "Switch every class off");
        connect(action, &QAction::triggered, model, [model, on] { model->setAll(on); });
        top->addWidget(m_forPoints.emplace_back(buttonFor(action)));
    }
    auto* buttons = new QHBoxLayout;
    for (QAction* command : commands) {
        QToolButton* button = buttonFor(command);
        buttons->addWidget(button);
        connect(command, &QAction::enabledChanged, button, &QWidget::setVisible);
    }

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(3);
    layout->addLayout(top);
    layout->addWidget(m_forPoints.emplace_back(list), 1);
    layout->addWidget(m_window);
    layout->addLayout(buttons);
    layout->addStretch();
    connect(&document, &Document::changed, this, &DataPanel::refresh);
}

void DataPanel::refresh() {
    const DataSet& data = *m_document.data();
    const StudySettings& study = m_document.settings().study;
    m_title->setText(data.countOf(data.pattern.size()));
    for (QWidget* widget : m_forPoints)
        widget->setVisible(!data.units);
    setMaximumHeight(data.units ? 6 * fontMetrics().lineSpacing() : QWIDGETSIZE_MAX);
    if (data.units) {
        const auto& positives = m_document.settings().areas.positives;
        m_window->setText(countText(positives ? data.pointsIn(positives->rows) : 0) + " positive" +
                          (positives ? ": " + positives->text() : ""));
        return;
    }
    m_window->setText((study.window ? "Window: " : "Bounding box: ") +
                      windowText(*windowOf(data, study), data.frame.unit));
}

} // namespace sympatry
