#include "views/dialogs/null_guide.h"

#include "model/document/document.h"
#include "model/document/null_advice.h"
#include "views/dialogs/form_dialog.h"
#include "views/style/widgets.h"

#include <QButtonGroup>
#include <QFormLayout>
#include <QLabel>
#include <QRadioButton>

namespace sympatry {

void helpToChooseNull(QWidget* parent, Document& document) {
    auto* dialog = new FormDialog(parent, "Help Me Choose",
                                  "A test compares your map with maps that chance could have made. Which of "
                                  "these describes what you mapped?");
    const std::vector<NullAdvice> advice =
        adviceOn(registry().page(document.page()), *document.data(), document.settings());
    auto* situations = new QButtonGroup(dialog);
    for (const NullAdvice& each : advice) {
        auto* button = new QRadioButton(each.situation);
        button->setChecked(situations->buttons().isEmpty() || each.isFollowedBy(document.settings()));
        situations->addButton(button, static_cast<int>(situations->buttons().size()));
        dialog->form()->addRow(button);
    }
    QLabel* choice = heading("");
    QLabel* why = plainLabel();
    why->setMinimumHeight(4 * why->fontMetrics().lineSpacing());
    why->setAlignment(Qt::AlignTop);
    dialog->form()->addRow(choice);
    dialog->form()->addRow(why);

    const auto explain = [=] {
        const NullAdvice& given = advice.at(situations->checkedId());
        choice->setText(toQString(infoOf(given.null).name) +
                        (given.isWeighted ? ", weighted by density" : ""));
        why->setText(given.why);
    };
    explain();
    QObject::connect(situations, &QButtonGroup::idToggled, dialog, explain);
    QObject::connect(dialog, &FormDialog::submitted, dialog, [=, &document] {
        document.edit("Choose null model",
                      [&](Settings& settings) { advice.at(situations->checkedId()).applyTo(settings); });
        dialog->accept();
    });
    dialog->open();
}

} // namespace sympatry
