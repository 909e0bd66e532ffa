#include "views/dialogs/form_dialog.h"

#include "views/style/widgets.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>

namespace sympatry {

FormDialog::FormDialog(QWidget* parent, const QString& title, const QString& introduction)
    : QDialog(parent), m_form(new QFormLayout), m_problem(problemLabel()) {
    setWindowTitle(title);
    setAttribute(Qt::WA_DeleteOnClose);
    setMinimumWidth(32 * fontMetrics().height());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    m_ok = buttons->button(QDialogButtonBox::Ok);
    // Otherwise Enter would cancel, once OK has been busy and lost the focus.
    buttons->button(QDialogButtonBox::Cancel)->setAutoDefault(false);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(plainLabel(introduction));
    layout->addLayout(m_form, 1);
    layout->addWidget(m_problem);
    layout->addWidget(buttons);
    m_ok->setDefault(true);

    connect(buttons, &QDialogButtonBox::accepted, this, &FormDialog::submitted);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(this, &QDialog::finished, &m_task, &BackgroundTask::cancel);
    connect(&m_task, &BackgroundTask::failed, this, &FormDialog::showProblem);
}

void FormDialog::showProblem(const QString& message) {
    setBusy(false);
    m_problem->setText(message);
    m_problem->setMinimumHeight(
        std::max(m_problem->minimumHeight(), m_problem->heightForWidth(minimumWidth() - 30)));
}

void FormDialog::setBusy(bool busy) {
    m_ok->setEnabled(!busy);
    m_ok->setDefault(true);
    if (busy)
        m_problem->clear();
}

} // namespace sympatry
