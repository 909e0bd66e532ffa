#include "app/cli/command_line.h"
#include <QCoreApplication>
int main(int argc, char** argv) {
    QCoreApplication application(argc, argv);
    QTextStream out(stdout), errors(stderr);
    return sympatry::runCommandLine(application.arguments().sliced(1), {out, errors});
}
