/** What the build does after the compiler: all that commands would otherwise work out each time they start. */
import "../../specs/loader/prepare.js";
import "../../jobs/embedded/prepare.js";
import "../../generators/features.js";
import "../../reports/certificate/page/page.js";
import "../../reports/replay/page.js";
import { precompile } from "../../formats/assets.js";
import { bundleCommand, bundleModel } from "./bundle.js";

precompile();
await bundleCommand();
await bundleModel();
