#include "model/items/matrix_model.h"

#include "model/messages.h"
#include "model/report/format.h"

namespace sympatry {
namespace {

// The values that take the full colour.
constexpr double fullRatio = 3;
constexpr double fullIndex = 0.5;
constexpr double fullZ = 6;
constexpr double fullP = 0.001;

} // namespace

void MatrixModel::setResult(std::shared_ptr<const TableResult> result) {
    if (result == m_result)
        return;
    if (result)
        setClasses(result->study->classNames);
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

QVariant MatrixModel::heat(const CellSummary& cell) const {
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
        const bool ofTypeThree = m_measure == &measure("type3_p");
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

QString MatrixModel::toolTip(const QModelIndex& index) const {
    const CellSummary& cell = m_result->summary.at(index.row(), index.column());
    QString tip = QString("<b>%1 → %2</b><table>")
                      .arg(m_classes[index.row()].toHtmlEscaped(), m_classes[index.column()].toHtmlEscaped());
    for (const Measure& each : measures())
        tip += QString("<tr><td><nobr>%1&nbsp;</nobr></td><td align=right>%2</td></tr>")
                   .arg(each.name, each.text(cell).toHtmlEscaped() + (each.isDoubtful(cell) ? "†" : ""));
    tip += "</table>Two-sided p; " + m_result->progress.text() + ".";
    if (const Value value = m_measure->read(cell); !value)
        tip +=
            QString("<p><b>%1 is n/a.</b> %2</p>").arg(m_measure->name, toQString(explain(value.reason())));
    if (cell.tooSmallForDixon())
        tip += "<p>† Too few are expected for the normal approximation. Use the Monte Carlo p.</p>";
    return tip;
}

QVariant MatrixModel::data(const QModelIndex& index, int role) const {
    if (!m_result || !index.isValid())
        return {};
    const CellSummary& cell = m_result->summary.at(index.row(), index.column());
    switch (role) {
    case Qt::DisplayRole:
        return m_measure->text(cell);
    case Qt::ToolTipRole:
        return toolTip(index);
    case HeatRole:
        return heat(cell);
    case SignificantRole:
        return m_result->isSignificant(index.row(), index.column());
    case FootnotesRole: {
        const bool familyWise = cell.familyWiseP && *cell.familyWiseP <= m_result->settings.alpha;
        const int stars = m_result->isSignificant(index.row(), index.column()) ? (familyWise ? 2 : 1) : 0;
        return QString(stars, '*') + (m_measure->isDoubtful(cell) ? "†" : "");
    }
    case MarkedRole:
        return !m_marked.empty() && m_marked[index.row() * m_classes.size() + index.column()];
    default:
        return {};
    }
}

QVariant MatrixModel::headerData(int section, Qt::Orientation /*orientation*/, int role) const {
    if (role == Qt::ToolTipRole)
        return "<nobr>" + m_classes.value(section).toHtmlEscaped() + "</nobr>";
    return role == Qt::DisplayRole ? m_classes.value(section) : QVariant();
}

TextTable MatrixModel::table() const {
    TextTable table{QStringList(m_measure->id) + m_classes};
    for (int row = 0; m_result && row < rowCount(); ++row) {
        table << QStringList(m_classes[row]);
        for (int column = 0; column < rowCount(); ++column)
            table.back() << exactOrMissing(m_measure->read(m_result->summary.at(row, column)));
    }
    return table;
}

} // namespace sympatry
