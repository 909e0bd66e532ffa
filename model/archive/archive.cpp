#include "model/archive/archive.h"

namespace sympatry {

void refuseDamaged() {
    refuse("The project is damaged. Open a backup, or ask for the file to be sent again.");
}

} // namespace sympatry
