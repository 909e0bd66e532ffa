#include "views/docks/data_panel.h"

#include "model/analyses/areal/areal_options.h"
#include "model/items/class_list_model.h"
#include "model/messages.h"
#include "model/report/import_report.h"
#include "model/report/info_report.h"
#include "views/dialogs/row_dialogs.h"
#include "views/style/markers.h"
#include "views/style/widgets.h"

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QSortFilterProxyModel>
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
        option->icon =
            m_icons.value(static_cast<const QSortFilterProxyModel*>(index.model())->mapToSource(index).row());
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

/// Shown only where the classes are many.
QWidget* searchRow(Document& document, QSortFilterProxyModel& classes) {
    auto* holder = new QWidget;
    auto* search = new QLineEdit;
    search->setPlaceholderText("Find a class");
    search->setAccessibleName(search->placeholderText());
    search->setClearButtonEnabled(true);
    auto* rare = new QAction("Rare…", holder);
    rare->setToolTip("Hide or pool the classes with few points");
    auto* row = new QHBoxLayout(holder);
    row->setContentsMargins({});
    row->addWidget(search);
    row->addWidget(buttonFor(rare));
    QObject::connect(search, &QLineEdit::textChanged, &classes, &QSortFilterProxyModel::setFilterFixedString);
    QObject::connect(rare, &QAction::triggered, holder,
                     [holder, &document] { askAboutRareClasses(holder, document); });
    QObject::connect(&document, &Document::opened, holder, [holder, search, &document] {
        search->clear();
        holder->setVisible(document.data()->classNames.size() > 6 || document.data()->columns.poolBelow > 0);
    });
    return holder;
}

} // namespace

DataPanel::DataPanel(Document& document, const QList<QAction*>& commands)
    : m_document(document), m_title(heading("Classes")), m_window(plainLabel()),
      m_classes(new ClassListModel(document, this)), m_plots(new QComboBox) {
    m_plots->setAccessibleName("Plot");
    m_plots->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_plots->setMaxVisibleItems(20);
    connect(&document, &Document::dataReplaced, this, [this] {
        const QStringList& names = m_document.data()->plots.names;
        m_plots->clear();
        m_plots->addItem("All " + counted(static_cast<std::size_t>(names.size()), "plot") + ", pooled",
                         QString());
        for (const QString& name : names)
            m_plots->addItem("Only plot " + name, name);
        m_plots->setVisible(!names.isEmpty());
    });
    connect(m_plots, &QComboBox::activated, this, [this] {
        m_document.edit("Choose plot", [this](Settings& settings) {
            settings.scope.onlyPlot = m_plots->currentData().toString();
        });
    });
    m_title->setObjectName("points");
    auto* found = new QSortFilterProxyModel(this);
    found->setSourceModel(m_classes);
    found->setFilterCaseSensitivity(Qt::CaseInsensitive);
    QTreeView* list = countList(found, "Classes");
    list->setItemDelegateForColumn(ClassListModel::Name, new MarkerDelegate(document, this));
    list->setSelectionMode(QTreeView::NoSelection);

    auto* top = new QHBoxLayout;
    top->addWidget(m_title, 1);
    for (const bool on : {true, false}) {
        auto* action = new QAction(on ? "All" : "None", this);
        action->setToolTip(on ? "Switch every class on" : "Switch every class off");
        connect(action, &QAction::triggered, this, [this, on] { m_classes->setAll(on); });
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
    layout->addWidget(searchRow(document, *found));
    layout->addWidget(m_forPoints.emplace_back(list), 1);
    layout->addWidget(m_plots);
    layout->addWidget(m_window);
    layout->addLayout(buttons);
    layout->addStretch();
    connect(&document, &Document::changed, this, &DataPanel::refresh);
}

void DataPanel::count() {
    const auto data = m_document.data();
    if (data != m_counted.first)
        m_title->setText(data->countOf(data->pattern.size()));
    m_counted = {data, m_document.settings().scope};
    m_counting.start(
        [data, scope = m_counted.second] { return tallyOf(*data, scope); },
        [this, data](const PointTally& tally) {
            if (data != m_document.data())
                return;
            // Until they are clipped, points outside the window stop the analyses and are not
            // left out.
            const bool clips = m_counted.second.clip;
            const std::size_t used = tally.analysed + (clips ? 0 : tally.outside);
            const QString all = data->countOf(data->pattern.size());
            m_title->setText(used == data->pattern.size() ? all : countText(used) + " of " + all);
            m_classes->setSizes(clips || !m_counted.second.onlyPlot.isEmpty() ? tally.classSizes
                                                                              : data->classSizes);
        });
}

void DataPanel::refresh() {
    const DataSet& data = *m_document.data();
    const ScopeSettings& scope = m_document.settings().scope;
    if (data.units)
        m_title->setText(data.countOf(data.pattern.size()));
    else if (m_counted != std::pair(m_document.data(), scope))
        count();
    for (QWidget* widget : m_forPoints)
        widget->setVisible(!data.units);
    setMaximumHeight(data.units ? 6 * fontMetrics().lineSpacing() : QWIDGETSIZE_MAX);
    if (data.units) {
        const auto& positives = m_document.settings()[positiveUnits];
        m_window->setText(countText(positives ? data.pointsIn(positives->rows) : 0) + " positive" +
                          (positives ? ": " + positives->text() : ""));
        return;
    }
    m_plots->setCurrentIndex(std::max(0, m_plots->findData(scope.onlyPlot)));
    m_window->setText((scope.window || scope.plotWindows ? "Window: " : "Bounding box: ") +
                      windowText(*windowOf(data, scope), data.frame.unit) +
                      (poolsPlots(data, scope) && (scope.plotWindows || !scope.window) ? ", typically" : ""));
}

} // namespace sympatry
