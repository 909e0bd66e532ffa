#include "model/analyses/neighbours/matrix_model.h"

#include "model/format.h"
#include "model/messages.h"
#include "model/run/grading.h"

#include <numeric>

namespace sympatry {
namespace {

// The values that take the full colour.
constexpr double fullRatio = 3;
constexpr double fullIndex = 0.5;
constexpr double fullZ = 6;
constexpr double fullP = 0.001;

} // namespace

void MatrixModel::setResult(std::shared_ptr<const MatrixResult> result) {
    if (result == m_result)
        return;
    if (result)
        setClasses(result->scope->classNames);
    m_result = std::move(result);
    cellsChanged();
}

void MatrixModel::setClasses(const QStringList& names) {
    if (names == m_classes)
        return;
    beginResetModel();
    m_classes = names;
    m_result = nullptr;
    m_marked.clear();
    endResetModel();
}

void MatrixModel::setMeasure(const Measure& measure) {
    m_measure = &measure;
    cellsChanged();
}

void MatrixModel::setMarked(std::span<const Cell> cells) {
    m_marked.assign(static_cast<std::size_t>(m_classes.size() * m_classes.size()), false);
    for (const Cell cell : cells)
        m_marked.at(cell.row * m_classes.size() + cell.column) = true;
    cellsChanged();
}

void MatrixModel::cellsChanged() {
    if (rowCount() > 0)
        emit dataChanged(index(0, 0), index(rowCount() - 1, rowCount() - 1));
}

int MatrixModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_classes.size());
}

std::optional<double> MatrixModel::heat(const CellSummary& cell) const {
    const Value value = m_measure->scale == Measure::Scale::Count ? cell.quotient : m_measure->read(cell);
    if (!value)
        return {};
    double heat = 0;
    switch (m_measure->scale) {
    case Measure::Scale::Count:
    case Measure::Scale::Ratio:
        heat = std::log(*value) / std::log(fullRatio);
        break;
    case Measure::Scale::Index:
        heat = *value / fullIndex;
        break;
    case Measure::Scale::Z:
        heat = *value / fullZ;
        break;
    case Measure::Scale::P:
        const bool ofTypeThree = m_measure == &measure("type3_p") || m_measure == &measure("type3_p_mc");
        heat = std::copysign(std::log(*value) / std::log(fullP),
                             ofTypeThree ? *cell.typeThreeZ : cell.observed - *cell.expected);
        break;
    }
    // No neighbours where hardly any were expected is no departure, although the quotient is 0.
    if (m_measure->scale <= Measure::Scale::Ratio && cell.observed < *cell.expected)
        heat = std::max(heat, -*cell.expected / 5);
    return std::clamp(heat, -1.0, 1.0);
}

QStringList MatrixModel::scaleLabels() const {
    switch (m_measure->scale) {
    case Measure::Scale::Index:
        return {significant(-fullIndex), "0", significant(fullIndex)};
    case Measure::Scale::Z:
        return {significant(-fullZ), "0", significant(fullZ)};
    case Measure::Scale::P:
        return {"fewer, " + pText(fullP), "1", "more, " + pText(fullP)};
    default:
        return {"÷" + significant(fullRatio), "as expected", "×" + significant(fullRatio)};
    }
}

QString MatrixModel::cornerKey() const {
    return m_result && m_result->isGraded ? gradeKey(m_result->bestGrade()) : QString();
}

QString MatrixModel::toolTip(const QModelIndex& index) const {
    const CellSummary& cell = m_result->summary.at(index.row(), index.column());
    QString tip = QString("<b>%1 → %2</b><table>")
                      .arg(m_classes[index.row()].toHtmlEscaped(), m_classes[index.column()].toHtmlEscaped());
    for (const Measure& each : measures())
        tip += QString("<tr><td><nobr>%1&nbsp;</nobr></td><td align=right>%2</td></tr>")
                   .arg(each.name, each.text(cell).toHtmlEscaped() + (each.isDoubtful(cell) ? "†" : ""));
    tip += "</table>Two-sided p; " + m_result->progress.text() + ".";
    const Cell place{static_cast<Label>(index.row()), static_cast<Label>(index.column())};
    if (const std::optional<Grade> grade = m_result->gradeOf(place))
        tip += "<p>" + Verdict{.grade = grade}.detail() + "</p>";
    if (!m_result->isTested(place.row, place.column))
        tip += "<p>This null model keeps the class's own pattern, so these numbers do not test it.</p>";
    if (const Value value = m_measure->read(cell); !value)
        tip +=
            QString("<p><b>%1 is n/a.</b> %2</p>").arg(m_measure->name, toQString(explain(value.reason())));
    if (cell.tooSmallForDixon())
        tip += "<p>† Too few are expected for the normal approximation. Use the Monte Carlo p.</p>";
    return tip;
}

HeatCell MatrixModel::cellAt(int row, int column) const {
    if (!m_result)
        return {};
    const CellSummary& cell = m_result->summary.at(row, column);
    HeatCell shown{.text = m_measure->text(cell),
                   .heat = heat(cell),
                   .isSignificant = m_result->isSignificant(row, column)};
    shown.corner = cornerFor(m_result->gradeOf({static_cast<Label>(row), static_cast<Label>(column)}));
    if (!m_marked.empty() && m_marked[row * m_classes.size() + column])
        shown.corner = Corner::Filled;
    if (shown.isSignificant)
        shown.footnotes = cell.familyWiseP && *cell.familyWiseP <= m_result->settings.alpha ? "**" : "*";
    if (m_measure->isDoubtful(cell))
        shown.footnotes += "†";
    return shown;
}

QVariant MatrixModel::data(const QModelIndex& index, int role) const {
    if (!m_result || !index.isValid())
        return {};
    if (role == Qt::DisplayRole)
        return m_measure->text(m_result->summary.at(index.row(), index.column()));
    return role == Qt::ToolTipRole ? toolTip(index) : QVariant();
}

QVariant MatrixModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role == Qt::ToolTipRole) {
        double total = 0;
        for (int other = 0; m_result && section >= 0 && section < rowCount() && other < rowCount(); ++other)
            total += (orientation == Qt::Vertical ? m_result->summary.at(section, other)
                                                  : m_result->summary.at(other, section))
                         .observed;
        return "<nobr>" + m_classes.value(section).toHtmlEscaped() +
               (m_result ? ": total " + significant(total, 5) : "") + "</nobr>";
    }
    return role == Qt::DisplayRole ? m_classes.value(section) : QVariant();
}

ResultTable MatrixModel::table() const {
    ResultTable table{"matrix", {{m_measure->id, m_measure->name}}};
    for (const QString& name : m_classes)
        table.columns.push_back({name, name, m_measure->scale == Measure::Scale::P});
    for (int row = 0; m_result && row < rowCount(); ++row) {
        table.add({m_classes[row]});
        for (int column = 0; column < rowCount(); ++column)
            table.rows.back().emplace_back(m_measure->read(m_result->summary.at(row, column)));
    }
    return table;
}

HeatMatrices heatMatricesOf(std::span<const MatrixModel* const> models, CellStyle style,
                            std::vector<Label> order) {
    const MatrixModel& first = *models.front();
    if (order.empty()) {
        order.resize(static_cast<std::size_t>(first.rowCount()));
        std::iota(order.begin(), order.end(), Label{0});
    }
    QStringList names;
    for (const Label label : order)
        names << first.classes()[label];
    HeatMatrices matrices{
        .title = QString("%1, %2").arg(first.shownMeasure().name, first.result()->neighbourhoodText()),
        .classes = names,
        .scaleLabels = first.scaleLabels(),
        .alpha = first.result()->settings.alpha,
        .style = style,
        .table = first.table(),
        .cornerKey = first.cornerKey()};
    for (const MatrixModel* model : models) {
        const MatrixResult& result = *model->result();
        matrices.blocks.push_back(
            {toQString(infoOf(result.settings.null.kind).name) + ", " + result.progress.text(), {}});
        for (const Label row : order)
            for (const Label column : order)
                matrices.blocks.back().cells.push_back(model->cellAt(row, column));
    }
    return matrices;
}

} // namespace sympatry
