import * as cucumber from "@cucumber/cucumber";
import { defineSteps } from "chipcert";
import Eeprom from "../eeprom.mjs";

defineSteps(cucumber, { spec: "small-part.yaml", implementation: Eeprom });
