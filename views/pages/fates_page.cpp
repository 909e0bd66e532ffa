#include "views/pages/fates_page.h"

#include "model/analyses/marks/fates_analysis.h"
#include "model/data/fate_classes.h"
#include "model/data/fates.h"
#include "model/data/point_edits.h"
#include "views/dialogs/census_dialog.h"
#include "views/dialogs/condition_dialog.h"

namespace sympatry {

FatesPage::FatesPage(const PageInfo& info, Document& document, const Analyses& analyses, QObject* parent)
    : FormPage(info, document, analyses, parent) {
    addCommand("Join a &Later Census…", "Find each stem's fate and growth",
               [this, &document] { (new CensusDialog(side()->window(), document))->open(); });
    addCommand(
        "&Third Class…",
        "Make a class of the rows that meet a condition, such as the large trees of one species",
        [this] { askForThirdClass(); }, CommandKind::FollowsAnswer);
}

void FatesPage::askForThirdClass() {
    const auto data = document().data();
    auto* dialog = new ConditionDialog(side()->window(), data->source, {}, data->sizeColumn);
    dialog->setWindowTitle("Third Class: the Points to Measure From");
    connect(dialog, &FormDialog::submitted, dialog, [this, dialog, data] {
        const auto condition = dialog->completeCondition();
        if (!condition)
            return;
        dialog->attempt(
            [data, condition] {
                RowMask rows = rowsMeeting(condition, data->table());
                // A stem that was no point before, such as one long dead, does not become one.
                const RowMask used = data->usedRows();
                for (std::size_t row = 0; row < rows.size(); ++row)
                    rows[row] = rows[row] && used[row];
                if (data->pointsIn(rows) == 0)
                    refuse("No point meets this condition.");
                return withRowsAsClass(*data, rows, condition->text());
            },
            [this, name = condition->text()](const std::shared_ptr<const DataSet>& made) {
                document().take({{made}, Kinship::Edited, "Make a third class"});
                if (!fatesBesideClasses(*made).isEmpty() || document().classes().contains(fates::died))
                    document().follow({"Choose the share", {}, [&](Settings& settings) {
                                           settings.set(fateFunction, CurveKind::Share).focus = {name,
                                                                                                 fates::died};
                                       }});
            });
    });
    dialog->open();
}

} // namespace sympatry
