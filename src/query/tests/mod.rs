mod catalogue;
mod comparing;
mod jobs;
