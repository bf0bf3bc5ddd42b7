// What a worker thread runs.
import { parentPort, workerData } from "node:worker_threads";
import { setOverlay } from "../files/disk.ts";
import { work, type Schedule } from "./schedule.ts";

const schedule = workerData as Schedule;
setOverlay(schedule.overlay);
parentPort?.postMessage(work(schedule));
