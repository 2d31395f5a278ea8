// The methods of a dialog element, which .NET cannot call. Screens/Dialog.razor uses them.

export function show(dialog: HTMLDialogElement | null): void {
  dialog?.showModal();
}

export function close(dialog: HTMLDialogElement | null): void {
  dialog?.close();
}
