#include "views/dialogs/null_guide.h"

#include "model/analyses/curve/null_advice.h"
#include "model/document/document.h"
#include "model/run/scope.h"
#include "views/dialogs/form_dialog.h"
#include "views/style/widgets.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>

namespace sympatry {

void helpToChooseNull(QWidget* parent, Document& document, const std::function<void()>& showCurve) {
    auto* dialog = new FormDialog(parent, "Help Me Choose",
                                  "A test compares your map with maps that chance could have made. Which "
                                  "chance fits depends on what you mapped.");
    auto* classes = new QComboBox;
    auto* habitat = new QComboBox;
    classes->setAccessibleName("The classes");
    classes->addItems({"species, or other separate populations", "fates, such as dead, infected or female",
                       "life stages, of which one came first", "beside the point: I ask about one class"});
    habitat->setAccessibleName("The habitat");
    habitat->addItems({"much the same throughout", "better in some parts, or I do not know"});
    QLabel* choice = heading("");
    QLabel* why = plainLabel();
    why->setMinimumHeight(5 * why->fontMetrics().lineSpacing());
    why->setAlignment(Qt::AlignTop);
    dialog->form()->addRow("The &classes are", classes);
    dialog->form()->addRow("The &habitat is", habitat);
    dialog->form()->addRow(choice);
    dialog->form()->addRow(why);

    const auto answers = [classes, habitat] {
        return Circumstances{static_cast<Circumstances::Classes>(classes->currentIndex()),
                             static_cast<Circumstances::Habitat>(habitat->currentIndex())};
    };
    const auto advice = [answers, &document] {
        return adviseNull(answers(), *windowOf(*document.data(), document.settings().scope));
    };
    const auto show = [=] {
        const NullAdvice given = advice();
        choice->setText(toQString(infoOf(given.null).name) +
                        (given.isWeighted ? ", weighted by intensity" : ""));
        why->setText(given.why);
    };
    for (QComboBox* box : {classes, habitat})
        QObject::connect(box, &QComboBox::currentIndexChanged, dialog, show);
    if (document.classes().size() < 2)
        classes->setCurrentIndex(static_cast<int>(Circumstances::Classes::OnlyOne));
    show();
    QObject::connect(dialog, &FormDialog::submitted, dialog, [=, &document] {
        if (const QString own = document.settings().focus.from;
            answers().classes == Circumstances::Classes::OnlyOne)
            document.setFocus({own, own});
        document.edit("Choose null model",
                      [given = advice()](Settings& settings) { given.applyTo(settings); });
        if (advice().isWeighted)
            showCurve();
        dialog->accept();
    });
    dialog->open();
}

} // namespace sympatry
