import { embedded, type Page } from "./data";
import { layOut } from "./layout";
import { View } from "./view";

layOut(new View(embedded<Page>("data")));
