export class ErrorDto {
  statusCode: number
  message: string
  error: string
}

export class ValidationErrorDto {
  statusCode: number
  message: string[]
  error: string
}
