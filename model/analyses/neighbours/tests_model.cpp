#include "model/analyses/neighbours/tests_model.h"

#include "model/format.h"
#include "model/messages.h"

namespace sympatry {
namespace {

const TestSummary& testInColumn(const MatrixSummary& summary, int column) {
    if (column == 0)
        return summary.dixon;
    return column == 1 ? summary.typeThree : summary.perClass[column - 2];
}

} // namespace

void TestsModel::setResult(std::shared_ptr<const MatrixResult> result) {
    if (result == m_result)
        return;
    const QStringList titles =
        result ? QStringList{"Dixon, all", "Type III, all"} + result->scope->classNames : m_titles;
    if (titles != m_titles) {
        beginResetModel();
        m_titles = titles;
        m_result = std::move(result);
        endResetModel();
        return;
    }
    m_result = std::move(result);
    emit dataChanged(index(0, 0), index(RowCount - 1, columnCount() - 1));
}

int TestsModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_titles.size());
}

QString TestsModel::meaning(int column) const {
    if (column < 2)
        return QString("%1 overall test: does any cell of the table differ from the null model?")
            .arg(column == 0 ? "Dixon’s" : "Ceyhan’s type III");
    const bool onColumn = m_result->settings.null.kind == NullKind::ColumnFixed;
    return QString("Does the %1 of %2 differ from the null model?")
        .arg(onColumn ? "column" : "row", m_titles[column]);
}

QVariant TestsModel::data(const QModelIndex& index, int role) const {
    if (!m_result || !index.isValid())
        return {};
    const MatrixSummary& summary = m_result->summary;
    const TestSummary& test = testInColumn(summary, index.column());
    const Value value = std::array{test.chiSquare, test.p, test.monteCarloP}.at(index.row());
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>(Qt::AlignCenter);
    if (role == Qt::ToolTipRole)
        return "<p>" + meaning(index.column()).toHtmlEscaped() + "</p>" +
               (value ? "Upper tail; " + m_result->progress.text() + "."
                      : "n/a: " + toQString(explain(value.reason()))) +
               (test.hasSmallCells ? "<p>† Some cells are too small for the χ² p. Use the Monte Carlo p.</p>"
                                   : "");
    if (role != Qt::DisplayRole)
        return {};
    if (!value)
        return undefinedText;
    if (index.row() == Statistic)
        return QString("%1 (%2)").arg(fixed(*value, *value < 1000 ? 1 : 0),
                                      QString::number(test.degreesOfFreedom));
    return pText(*value) + (index.row() == ChiSquareP && test.hasSmallCells ? "†" : "");
}

QVariant TestsModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role != Qt::DisplayRole)
        return {};
    return (orientation == Qt::Horizontal ? m_titles : QStringList{"χ² (df)", "p", "Monte Carlo p"})
        .value(section);
}

} // namespace sympatry
