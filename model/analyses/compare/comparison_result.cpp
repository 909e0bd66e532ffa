#include "model/analyses/compare/comparison_result.h"

#include "model/analyses/compare/null_comparison.h"
#include "model/analyses/neighbours/matrix_model.h"
#include "model/format.h"

#include <deque>

namespace sympatry {
namespace {

constexpr Concern nullLeftOut{"null-left-out", Weight::ForTheRecord};

class ComparisonResult : public Result {
public:
    QString text() const override {
        ResultTable table = tables().front();
        QStringList keys;
        for (const ResultTable::Column& column : table.columns)
            if (!column.key.startsWith("simulations"))
                keys << column.key;
        return QString("Neighbour table under several null models: %1, %2 each, seed %3.\n\n")
                   .arg(matrices.front()->neighbourhoodText(), progress.text(),
                        QString::number(settings.seed)) +
               table.only(keys).forTerminal();
    }
    QJsonObject json() const override;
    std::vector<ResultTable> tables() const override { return {comparisonTable(matrices, marked())}; }
    std::vector<Picture> pictures() const override;
    Methods methods() const override;

    std::vector<std::shared_ptr<const MatrixResult>> matrices;

protected:
    Verdict ownVerdict() const override {
        if (!hasBothForms())
            return {Verdict::Outcome::Withheld,
                    "The two forms of rRL could not both be run, so no pair is marked"};
        return comparisonVerdict(*under(NullKind::RowFixed), *under(NullKind::ColumnFixed),
                                 under(NullKind::ToroidalShift));
    }

private:
    const MatrixResult* under(NullKind kind) const {
        const auto found =
            std::ranges::find(matrices, kind, [](const auto& matrix) { return matrix->settings.null.kind; });
        return found == matrices.end() ? nullptr : found->get();
    }
    bool hasBothForms() const { return under(NullKind::RowFixed) && under(NullKind::ColumnFixed); }
    std::vector<Cell> marked() const {
        if (!hasBothForms())
            return {};
        return significantUnderBoth(*under(NullKind::RowFixed), *under(NullKind::ColumnFixed));
    }
};

QJsonObject ComparisonResult::json() const {
    const QStringList& names = matrices.front()->scope->classNames;
    QJsonObject nulls;
    for (const auto& matrix : matrices)
        nulls[toQString(infoOf(matrix->settings.null.kind).id)] = matrix->json();
    QJsonArray pairs;
    for (const Cell cell : marked())
        pairs.append(QJsonObject{{"from", names[cell.row]}, {"to", names[cell.column]}});
    QJsonObject json = commonJson();
    json.remove("null");
    json["classes"] = QJsonArray::fromStringList(names);
    json["nulls"] = nulls;
    json["significant_under_both"] = pairs;
    return json;
}

std::vector<Picture> ComparisonResult::pictures() const {
    std::deque<MatrixModel> models;
    std::vector<const MatrixModel*> shown;
    for (const auto& matrix : matrices) {
        MatrixModel& model = models.emplace_back();
        model.setResult(matrix);
        model.setMarked(marked());
        shown.push_back(&model);
    }
    return {heatMatricesOf(shown, CellStyle::Compact)};
}

Methods ComparisonResult::methods() const {
    Methods methods = matrices.front()->methods();
    for (const auto& matrix : std::span(matrices).subspan(1)) {
        methods.add("We repeated the analysis.");
        methods.addNull(*matrix);
    }
    return methods;
}

} // namespace

std::shared_ptr<const Result> compareNulls(const Command::Run& run) {
    auto result = std::make_shared<ComparisonResult>();
    std::exception_ptr failure;
    for (const Analysis& analysis : comparedAnalyses()) {
        try {
            result->matrices.push_back(std::static_pointer_cast<const MatrixResult>(run(analysis)));
            result->cautions += result->matrices.back()->cautions;
        } catch (const InputError& error) {
            failure = std::current_exception();
            result->cautions.add(
                nullLeftOut,
                QString("%1 is left out. %2").arg(toQString(infoOf(*analysis.ownNull).name), error.what()));
        }
    }
    if (result->matrices.empty())
        std::rethrow_exception(failure);

    result->settings = result->matrices.front()->settings;
    result->progress = result->matrices.front()->progress;
    return result;
}

} // namespace sympatry
