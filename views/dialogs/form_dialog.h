#pragma once

#include "model/background.h"

#include <QDialog>

class QFormLayout;
class QLabel;
class QPushButton;

namespace sympatry {

/// A form that stays open, and says what is wrong, until its entries work. It deletes itself once closed.
class FormDialog : public QDialog {
    Q_OBJECT

public:
    FormDialog(QWidget* parent, const QString& title, const QString& introduction);

    QFormLayout* form() const { return m_form; }
    void showProblem(const QString& message);

    /// Runs `check` off the GUI thread. If it throws, the message is shown; otherwise the dialog closes and
    /// `apply` takes the answer.
    template <class Check, class Apply>
    void attempt(Check check, Apply apply) {
        inBackground(std::move(check), [this, apply = std::move(apply)](const auto& answer) {
            accept();
            apply(answer);
        });
    }

    /// The same, but the dialog stays open.
    template <class Work, class Done>
    void inBackground(Work work, Done done) {
        setBusy(true);
        m_task.start(std::move(work), [this, done = std::move(done)](const auto& answer) {
            setBusy(false);
            done(answer);
        });
    }

signals:
    /// OK was pressed.
    void submitted();

private:
    void setBusy(bool busy);

    QFormLayout* m_form;
    QLabel* m_problem;
    QPushButton* m_ok;
    BackgroundTask m_task;
};

} // namespace sympatry
