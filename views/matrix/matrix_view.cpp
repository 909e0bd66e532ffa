#include "views/matrix/matrix_view.h"

#include "views/style/projector.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QStyledItemDelegate>

#include <numeric>

namespace sympatry {
namespace {

class HeatDelegate : public QStyledItemDelegate {
public:
    HeatDelegate(CellStyle style, QObject* parent) : QStyledItemDelegate(parent), m_style(style) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const Theme theme = Theme::of(option.palette, option.font);
        painter->save();
        const HeatCell cell =
            static_cast<const MatrixModel*>(index.model())->cellAt(index.row(), index.column());
        const auto fits = [&](const QString& text) {
            return option.rect.height() >= 0.8 * option.fontMetrics.height() &&
                   option.rect.width() >= 0.7 * option.fontMetrics.horizontalAdvance(text);
        };
        CellLook look = CellLook::of(cell, fits(cell.text + cell.footnotes) ? m_style : CellStyle::Compact);
        if (!fits(look.text))
            look.text.clear();
        look.paint(*painter, option.rect, theme);
        if (option.state & QStyle::State_Selected) {
            painter->setBrush(Qt::NoBrush);
            // Cells are pale in either theme.
            painter->setPen(
                QPen(Qt::black, theme.isDark() ? 4 : 2, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
            painter->drawRect(option.rect.adjusted(1, 1, -2, -2));
            if (theme.isDark()) {
                painter->setPen(QPen(Qt::white, 1));
                painter->drawRect(option.rect.adjusted(0, 0, -2, -2));
            }
        }
        painter->restore();
    }

private:
    CellStyle m_style;
};

/// How far a name may be set smaller in order to fit whole.
constexpr double squeeze = 0.8;

/// Shows as much of each name as fits: smaller, on two lines, upright, or shortened in the middle.
class NameHeader : public QHeaderView {
public:
    using QHeaderView::QHeaderView;

    void setUpright(bool upright) { m_upright = upright; }
    /// All the names are set in the one size that suits this.
    void setWidestName(int width) { m_widestName = width; }

protected:
    void paintSection(QPainter* painter, const QRect& rect, int section) const override {
        painter->fillRect(rect, palette().window());
        painter->setPen(palette().color(QPalette::WindowText));
        QRect area = rect.adjusted(1, 0, orientation() == Qt::Vertical ? -4 : -1, 0);
        Qt::Alignment alignment =
            orientation() == Qt::Vertical ? Qt::AlignRight | Qt::AlignVCenter : Qt::AlignCenter;
        if (m_upright) {
            painter->translate(rect.bottomLeft());
            painter->rotate(-90);
            area = QRect(2, 0, rect.height() - 3, rect.width());
            alignment = Qt::AlignLeft | Qt::AlignVCenter;
        }
        // Below eight pixels a name cannot be read, and is left to the tooltip.
        QFont fitted = font();
        if (area.height() < fontMetrics().height())
            fitted.setPixelSize(std::max(area.height() - 1, 1));
        if (area.height() < 8)
            return;
        const QString name = model()->headerData(section, orientation()).toString();
        if (m_widestName * QFontMetrics(fitted).height() > area.width() * fontMetrics().height() &&
            QFontInfo(fitted).pixelSize() > 10)
            fitted.setPixelSize(static_cast<int>(QFontInfo(fitted).pixelSize() * squeeze));
        painter->setFont(fitted);
        const QFontMetrics metrics(fitted);
        QStringList lines(name);
        const qsizetype before = name.lastIndexOf(' ', name.size() * 2 / 3);
        const qsizetype gap = before > 0 ? before : name.indexOf(' ');
        if (gap > 0 && metrics.horizontalAdvance(name) > area.width() &&
            area.height() >= 2 * metrics.height())
            lines = {name.first(gap), name.sliced(gap + 1)};
        for (QString& line : lines)
            line = metrics.elidedText(line, Qt::ElideMiddle, area.width());
        painter->drawText(area, static_cast<int>(alignment), lines.join('\n'));
    }

private:
    bool m_upright = false;
    int m_widestName = 0;
};

} // namespace

MatrixView::MatrixView(MatrixModel& model, CellStyle style, QWidget* parent)
    : QTableView(parent), m_model(model), m_style(style) {
    setHorizontalHeader(new NameHeader(Qt::Horizontal, this));
    setVerticalHeader(new NameHeader(Qt::Vertical, this));
    setModel(&model);
    setItemDelegate(new HeatDelegate(style, this));
    setAccessibleName("Neighbour matrix");
    showToAudience(this);
    setShowGrid(false);
    setCornerButtonEnabled(false);
    setTabKeyNavigation(false);
    setSelectionMode(SingleSelection);
    setHorizontalScrollMode(ScrollPerItem);
    setVerticalScrollMode(ScrollPerItem);
    for (QHeaderView* header : {horizontalHeader(), verticalHeader()}) {
        header->setSectionResizeMode(QHeaderView::Fixed);
        header->setMinimumSectionSize(2);
        header->setSectionsClickable(false);
        header->setHighlightSections(false);
    }
    connect(&model, &MatrixModel::modelReset, this, [this] {
        // Headers keep their moved and hidden sections through a reset.
        if (!m_shown.empty()) {
            std::vector<Label> all(static_cast<std::size_t>(m_model.rowCount()));
            std::iota(all.begin(), all.end(), Label{0});
            m_shown.clear();
            showClasses(all);
            m_shown.clear();
        }
        fitCells();
    });
    connect(selectionModel(), &QItemSelectionModel::currentChanged, this, [this](const QModelIndex& index) {
        if (index.isValid() && !m_following)
            emit focusChosen({m_model.classes()[index.row()], m_model.classes()[index.column()]});
    });
}

void MatrixView::showFocus(const Focus& focus) {
    const QModelIndex index = m_model.index(static_cast<int>(m_model.classes().indexOf(focus.from)),
                                            static_cast<int>(m_model.classes().indexOf(focus.to)));
    const QScopedValueRollback following(m_following, true);
    if (index != currentIndex())
        setCurrentIndex(index);
}

void MatrixView::showClasses(const std::vector<Label>& classes) {
    if (std::exchange(m_shown, classes) == classes)
        return;
    std::vector<bool> isShown(static_cast<std::size_t>(m_model.rowCount()));
    for (const Label label : classes)
        isShown[label] = true;
    for (QHeaderView* header : {horizontalHeader(), verticalHeader()}) {
        for (int place = 0; place < std::ssize(classes); ++place)
            header->moveSection(header->visualIndex(classes[place]), place);
        for (int section = 0; section < m_model.rowCount(); ++section)
            header->setSectionHidden(section, !isShown[section]);
    }
    fitCells();
}

void MatrixView::setShowsWhole(bool whole) {
    if (std::exchange(m_showsWhole, whole) == whole)
        return;
    fitCells();
    scrollTo(currentIndex());
}

void MatrixView::fitCells() {
    const int classes = m_model.rowCount() - verticalHeader()->hiddenSectionCount();
    if (classes <= 0)
        return;
    const QFontMetrics metrics = fontMetrics();
    const int line = metrics.height();
    // Measuring text is slow, and the longest names decide.
    QStringList names;
    for (int row = 0; row < m_model.rowCount(); ++row)
        if (!isRowHidden(row))
            names << m_model.classes()[row];
    std::ranges::stable_sort(names, std::greater(), &QString::size);
    names = names.mid(0, 20);
    int widestName = 0;
    for (const QString& name : names)
        widestName = std::max(widestName, metrics.horizontalAdvance(name));
    const int nameWidth = std::min(widestName + 12, std::max(width() * 3 / 10, 5 * line));
    const int roomAcross = contentsRect().width() - nameWidth;
    const int narrowest =
        m_showsWhole ? 2 : metrics.horizontalAdvance(m_style == CellStyle::Compact ? "0.00" : "0.000**") + 6;
    const bool scrollsAcross = narrowest * classes > roomAcross;
    const int cellWidth = std::clamp(roomAcross / classes, narrowest, 9 * line);

    QSize wrapped;
    for (const QString& name : names)
        wrapped =
            wrapped.expandedTo(metrics.boundingRect(0, 0, cellWidth - 2, 0, Qt::TextWordWrap, name).size());
    const bool upright = widestName * squeeze > cellWidth - 2 &&
                         (wrapped.width() > cellWidth - 2 || wrapped.height() > 2 * line + 2);
    const int nameHeight =
        upright ? std::min({widestName + 6, height() * 3 / 10, 8 * line}) : wrapped.height() + 5;
    const int roomDown = contentsRect().height() - nameHeight -
                         (scrollsAcross ? horizontalScrollBar()->sizeHint().height() : 0);

    static_cast<NameHeader*>(horizontalHeader())->setUpright(upright);
    for (QHeaderView* header : {horizontalHeader(), verticalHeader()})
        static_cast<NameHeader*>(header)->setWidestName(widestName);
    horizontalHeader()->setFixedHeight(nameHeight);
    horizontalHeader()->setDefaultSectionSize(cellWidth);
    verticalHeader()->setFixedWidth(nameWidth);
    verticalHeader()->setDefaultSectionSize(
        std::clamp(roomDown / classes, m_showsWhole ? 2 : line + 3, 7 * line));
    // A section that was hidden comes back at its old size.
    for (QHeaderView* header : {horizontalHeader(), verticalHeader()})
        for (const Label label : m_shown)
            header->resizeSection(label, header->defaultSectionSize());
    updateGeometries();
}

void MatrixView::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    fitCells();
    scrollTo(currentIndex());
}

void MatrixView::changeEvent(QEvent* event) {
    QTableView::changeEvent(event);
    if (event->type() == QEvent::FontChange) {
        horizontalHeader()->setFont(font());
        verticalHeader()->setFont(font());
        fitCells();
    }
}

void MatrixView::keyPressEvent(QKeyEvent* event) {
    if (event == QKeySequence::Copy)
        QGuiApplication::clipboard()->setText(delimited(m_model.table().forFiles(), '\t'));
    else
        QTableView::keyPressEvent(event);
}

HeatScale::HeatScale(const MatrixModel& model) : m_model(model) {
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    connect(&model, &MatrixModel::dataChanged, this, [this] {
        updateGeometry();
        update();
    });
}

QSize HeatScale::sizeHint() const {
    return heatScaleSize(m_model.scaleLabels(), Theme::of(palette(), font())).toSize() + QSize(1, 1);
}

void HeatScale::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    paintHeatScale(painter, {}, m_model.scaleLabels(), Theme::of(palette(), font()));
}

} // namespace sympatry
