#include "views/dialogs/reading_questions.h"

#include "model/io/encodings.h"
#include "views/dialogs/form_dialog.h"

#include <QComboBox>
#include <QFormLayout>
#include <QListWidget>
#include <QMessageBox>
#include <QPushButton>

namespace sympatry {
namespace {

QStringList previewOf(const QByteArrayList& samples, const QString& encoding) {
    QStringList words;
    try {
        TextDecoder decoder(encoding);
        for (const QByteArray& sample : samples.mid(0, 50))
            words << decoder.decode(sample);
    } catch (const InputError& error) {
        return {error.what()};
    }
    return words;
}

} // namespace

void askForEncoding(QWidget* parent, const Source& source,
                    const std::function<void(const QString&)>& chosen) {
    auto* dialog = new FormDialog(parent, "Encoding",
                                  QString("%1 does not say which alphabet it is written in. Choose the one "
                                          "in which these words look right.")
                                      .arg(source.table.fileName));
    auto* encodings = new QComboBox;
    auto* preview = new QListWidget;
    encodings->setObjectName("encoding");
    preview->setAccessibleName("Preview of the words");
    preview->setSelectionMode(QListWidget::NoSelection);
    preview->setFocusPolicy(Qt::NoFocus);
    for (const Encoding& each : usualEncodings())
        encodings->addItem(QString("%1 (%2)").arg(each.description, each.name), each.name);
    const QString& present =
        source.options.encoding.isEmpty() ? source.legacyText.guess : source.options.encoding;
    encodings->setCurrentIndex(std::max(encodings->findData(present), 0));
    const auto show = [encodings, preview, samples = source.legacyText.samples] {
        preview->clear();
        preview->addItems(previewOf(samples, encodings->currentData().toString()));
    };
    show();
    dialog->form()->addRow("&Encoding", encodings);
    dialog->form()->addRow(preview);
    QObject::connect(encodings, &QComboBox::currentIndexChanged, dialog, show);
    QObject::connect(dialog, &FormDialog::submitted, dialog, [=] {
        dialog->accept();
        chosen(encodings->currentData().toString());
    });
    dialog->open();
}

void askToSettle(QWidget* parent, const Doubt& doubt,
                 const std::function<void(const ColumnChoice&)>& chosen) {
    auto* box = new QMessageBox(QMessageBox::Question, "Coordinates", {}, QMessageBox::Cancel, parent);
    box->setTextFormat(Qt::PlainText);
    box->setText(doubt.evidence + "\n\n" + doubt.question);
    box->setAttribute(Qt::WA_DeleteOnClose);
    // The buttons keep their places whichever reading is in use.
    auto answers = doubt.answers;
    std::ranges::sort(answers, {}, &Doubt::Answer::name);
    for (const Doubt::Answer& answer : answers) {
        QPushButton* button = box->addButton(answer.name, QMessageBox::AcceptRole);
        button->setObjectName(answer.name);
        QObject::connect(button, &QPushButton::clicked, parent,
                         [chosen, choice = answer.choice] { chosen(choice); });
    }
    // Neither answer is favoured, so Return cannot settle it unread.
    box->setDefaultButton(QMessageBox::Cancel);
    box->open();
}

} // namespace sympatry
